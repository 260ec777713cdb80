programa {
  funcao inicio() {
    inteiro a, b
    leia(a, b)
    a = a ^ b
    b = a ^ b
    a = a ^ b
    escreva(a, " ", b)
  }
}
