programa {
  funcao inicio() {
    inteiro n = {1}, v[2]
    v = {1, 2}
    inteiro m[][] = {1, 2}
  }
}
