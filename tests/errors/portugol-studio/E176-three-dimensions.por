programa {
  funcao inicio() {
    inteiro cubo[2][2][2]
  }
}
