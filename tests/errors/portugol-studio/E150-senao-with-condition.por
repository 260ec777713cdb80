programa {
  funcao inicio() {
    inteiro saldo = -5
    se (saldo > 0) {
      escreva("positivo")
    } senao (saldo < 0) {
      escreva("negativo")
    }
  }
}
