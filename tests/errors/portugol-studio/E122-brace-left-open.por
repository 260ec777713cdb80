programa {
  funcao inicio() {
    se (1 < 2) {
      escreva("sim")
    escreva("fim")
  }
}
