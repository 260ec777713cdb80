programa {
  funcao inicio() {
    real n = 2.5
    inteiro v[n]
    escreva(v[0])
  }
}
