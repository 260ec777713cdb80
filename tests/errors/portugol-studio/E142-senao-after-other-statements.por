programa {
  funcao inicio() {
    se (1 < 2)
      escreva("a")
      escreva("b")
    senao
      escreva("c")
  }
}
