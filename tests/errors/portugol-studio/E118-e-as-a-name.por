programa {
  funcao inicio() {
    inteiro d, e, f
  }
}
