programa {
  funcao inicio() {
    real zero = 0.0
    escreva(2., " ", .5, " ", 0.1 + 0.2, " ", -zero, "\n")
    escreva(9999999.5, " ", 10000000.0, " ", 0.001, " ", 0.00025, " ", -123456789.0, "\n")
    escreva(1 / zero, " ", -1 / zero, " ", zero / zero, "\n")
    escreva(zero / zero < 1, " ", zero / zero >= 1, " ", nao (zero / zero < 1), "\n")
  }
}
