programa {
  funcao inicio() {
    saudar()
  }
}
  funcao saudar() {
    escreva("Oi")
  }
