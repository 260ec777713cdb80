programa {
  const inteiro UM = 1
  funcao inicio() {
    para (inteiro i = -1; i <= 3; i++) {
      escolha (i) {
        caso contrario: escreva("?")
        caso -1: escreva("a")
        caso 0: { escreva("b") } pare
        caso UM: escreva("c")
        caso 2: escreva("d")
      }
      escreva("|")
    }
    escolha ("b") {
      caso "B": escreva("\num\n") pare
      caso "b": escreva("\ndois\n")
    }
  }
}
