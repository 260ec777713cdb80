programa {
  funcao inicio() {
    se (1 < 2) entao {
      escreva("sim")
    }
  }
}
