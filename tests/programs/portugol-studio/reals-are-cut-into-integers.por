programa {
  funcao inicio() {
    inteiro a = 3.9, b = -3.9, c = 3000000000.0, d = 0.0 / 0.0
    inteiro v[] = {2.5}
    real r[] = {0.5, 2}
    escreva(a, " ", b, " ", c, " ", d, "\n")
    escreva(metade(7.9), " ", v[0], " ", r[1], "\n")
    escreva(a += 1.5, "\n")
  }
  funcao inteiro metade(inteiro n) { retorne n / 2.0 }
}
