programa {
  funcao inicio() {
    inteiro n = 1
    se n > 0 {
      escreva("+")
    }
  }
}
