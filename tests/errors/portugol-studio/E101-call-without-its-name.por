programa {
  funcao inicio() {
    inteiro x = 1
    leia(x)
    ("fim")
  }
}
