programa {
  funcao inicio() {
    inteiro i
    real v[2]
    logico l
    caracter c
    cadeia s
    leia(i, v[i], l, c, s)
    escreva(i, " ", v[1], " ", l, " ", c, " [", s, "]")
  }
}
