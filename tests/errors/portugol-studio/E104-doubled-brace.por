programa {
  funcao inicio() {
    inteiro x = 1
    se (x > 0) {
      x = 0
    } }
    escreva(x)
  }
}
