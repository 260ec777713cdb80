programa {
  funcao inicio() {
    inteiro a = 5, b = 2
    escreva(a ^ 2, " ", a ^ b, "\n")
    escreva("a = " + a + ", total: " + a + b * 2 + "\n")
  }
}
