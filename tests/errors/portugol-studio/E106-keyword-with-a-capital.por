programa {
  funcao inicio() {
    Se (1 < 2) {
      escreva("sim")
    }
  }
}
