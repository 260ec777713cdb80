programa {
  funcao inicio() {
    inteiro n = 0
    escreva(1 / n)
  }
}
