programa {
  funcao inicio() {
    limpa
    escreva("oi")
  }
}
