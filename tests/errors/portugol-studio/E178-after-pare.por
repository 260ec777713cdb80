programa {
  funcao inicio() {
    escolha (1) {
      caso contrario:
        pare
        escreva("fim")
      caso contrario:
    }
  }
}
