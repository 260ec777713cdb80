programa {
  funcao inicio() {
    inteiro senha = 1234, tentativa = 1234
    enquanto (tentativa != senha) {
      escreva("Tente de novo: ")
      escolha (senha) {
        caso 0: pare
      }
    }
  }
}
