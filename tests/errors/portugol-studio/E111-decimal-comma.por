programa {
  funcao inicio() {
    real altura = 1,75
    escreva(altura)
  }
}
