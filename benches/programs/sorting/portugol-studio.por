programa {
  funcao inicio() {
    inteiro v[8001]
    inteiro i, j, semente = 7, movimentos = 0

    para (i = 1; i <= 8000; i++) {
      semente = (semente * 171 + 11) % 30269
      j = i
      enquanto (v[j - 1] > semente) {
        v[j] = v[j - 1]
        j = j - 1
        movimentos = movimentos + 1
      }
      v[j] = semente
    }
    escreva(movimentos, "\n")
  }
}
