programa {
  const inteiro TAMANHO = 1
  logico acabou = falso

  funcao terminar() {
    acabou = verdadeiro
  }

  funcao inteiro primeiro_par(inteiro n) {
    enquanto (verdadeiro) {
      se (n % 2 == 0) {
        retorne n
      }
      n++
    }
    retorne 0
  }

  funcao inicio() {
    inteiro votos[3], n = 3, exato = 2.0
    real percentual = n * 100 / 5, media = 1.0 * n / 2, dezena = n / 10 % 10
    para (inteiro i = 0; i < TAMANHO - 1; i++) {
      votos[i]++
    }
    enquanto (nao acabou) {
      terminar()
    }
    enquanto (n-- > 0) {
      escolha (n) {
        caso 1: pare
        caso contrario: escreva(n)
      }
      escreva(votos[n])
    }
    escreva(percentual, media, dezena, primeiro_par(exato))
  }
}
