programa {
  funcao inicio() {
    inteiro n
    leia(n)
  }
}
