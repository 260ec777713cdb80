programa {
  const inteiro LIMITE = 500000

  funcao inicio() {
    logico riscado[LIMITE + 1]
    inteiro total = 0
    para (inteiro rodada = 1; rodada <= 25; rodada++) {
      para (inteiro n = 1; n <= LIMITE; n++) {
        riscado[n] = falso
      }
      para (inteiro n = 2; n <= LIMITE; n++) {
        se (nao riscado[n]) {
          total++
          para (inteiro multiplo = 2 * n; multiplo <= LIMITE; multiplo += n) {
            riscado[multiplo] = verdadeiro
          }
        }
      }
    }
    escreva(total, "\n")
  }
}
