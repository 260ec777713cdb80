programa {
  funcao inicio() {
    inteiro total = 1
    escreva(Total)
    Escreva(total)
  }
}
