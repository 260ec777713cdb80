programa {
  funcao inicio() {
    inteiro n = 0
    cadeia sinal
    se (n > 0) sinal = "positivo"
    senao se (n < 0) sinal = "negativo"
    escreva(sinal)
  }
}
