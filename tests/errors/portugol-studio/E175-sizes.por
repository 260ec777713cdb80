programa {
  funcao inicio() {
    inteiro v[3] = {1, 2}
    inteiro w[]
    inteiro m[2][2] = {{1, 2}, {3, 4, 5}}
  }
}
