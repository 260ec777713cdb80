programa {
  funcao inicio() {
    se (1 < 2 && 2 < 3) {
      escreva("sim")
    }
  }
}
