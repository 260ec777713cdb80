programa {
  const inteiro N = 1
  funcao inicio() {
    N = 2
    leia(N)
  }
}
