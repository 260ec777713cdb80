programa {
  funcao inicio() {
    escreva("oi)
  }
}
