// Dá o troco com o menor número de cédulas e moedas: sempre a maior que ainda cabe.
programa {
  const inteiro VALORES[] = {100, 50, 20, 10, 5, 2, 1}

  funcao inicio() {
    inteiro preco, pago
    escreva("Preço, em reais: ")
    leia(preco)
    escreva("Valor pago: ")
    leia(pago)

    se (pago < preco) {
      escreva("Faltam R$ ", preco - pago, ".\n")
    } senao {
      inteiro resto = pago - preco
      escreva("Troco de R$ ", resto, ":\n")
      para (inteiro i = 0; resto > 0; i++) {
        se (resto >= VALORES[i]) {
          escreva("  ", resto / VALORES[i], " de R$ ", VALORES[i], "\n")
          resto = resto % VALORES[i]
        }
      }
    }
  }
}
