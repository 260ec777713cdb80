programa {
  funcao inicio() {
    escreva("C:\dados")
  }
}
