programa {
  funcao inicio() {
    inteiro n = 1
    se (n = 1) {
      escreva("um")
    }
  }
}
