programa {
  funcao inicio() {
    inteiro n
    n == 1
  }
}
