programa {
  biblioteca Util
  funcao inicio() {
  }
}
