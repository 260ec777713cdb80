programa {
  funcao inicio() {
    inteiro a, b

    para (a = 1; a <= 800; a++) {
      para (b = 1; b <= 800; b++) {
        escreva(a, " x ", b, " = ", a * b, "\n")
      }
    }
  }
}
