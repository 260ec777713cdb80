programa {
  funcao inicio() {
    inteiro x = 1
    x =
    escreva(x)
  }
}
