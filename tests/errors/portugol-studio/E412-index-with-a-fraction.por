programa {
  funcao inicio() {
    inteiro v[] = {1, 2, 3}
    real meio = 3 / 2.0
    escreva(v[meio])
  }
}
