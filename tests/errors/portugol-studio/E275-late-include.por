programa {
  inteiro n = 1
  inclua biblioteca Util
  funcao inicio() {
    escreva(n)
  }
}
