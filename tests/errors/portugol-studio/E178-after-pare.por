programa {
  funcao inicio() {
    escolha (1) {
      caso contrario:
        pare
        inteiro total = 1
      caso contrario:
    }
  }
}
