programa {
  funcao inicio() {
    inteiro m[2][2]
    m[0, 1] = 5
  }
}
