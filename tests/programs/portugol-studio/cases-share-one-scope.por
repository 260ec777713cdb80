programa {
  funcao inicio() {
    escolha (2) {
      caso 1:
        inteiro n = 1
        pare
      caso 2:
        n = 7
        escreva(n)
    }
  }
}
