programa {
  funcao inicio() {
    escolha (1) {
      caso 1
        escreva("um")
    }
  }
}
