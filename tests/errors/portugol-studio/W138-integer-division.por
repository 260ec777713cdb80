programa {
  funcao inicio() {
    inteiro a = 7, b = 8
    real media = (a + b) / 2
    real parte = 100.0 * (a / b)
    escreva(media, " ", parte)
  }
}
