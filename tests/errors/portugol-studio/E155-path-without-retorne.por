programa {
  funcao inicio() {
    escreva(sinal(1))
  }
  funcao inteiro sinal(inteiro n) {
    se (n > 0) retorne 1
    senao se (n < 0) retorne -1
  }
}
