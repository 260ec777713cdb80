programa {
  funcao inicio() {
    real x = 7.5, n = 3.0, i = 1.0
    escreva(x % 2, " ", -x % 2, " ", 7 % -2.0, " ", 7 % 2, " ", x % 0, "\n")

    inteiro v[n], m[2][2] = {{1, 2}, {3, 4}}
    v[n - 1] = 9
    v[i] += 4
    escreva(v[2.0], " ", v[1], " ", m[i][i - 1], "\n")

    para (real opcao = 1.0; opcao <= 2; opcao += 0.5) {
      escolha (opcao) {
        caso 1:
          escreva("um\n")
          pare
          escreva("nunca\n")
        caso 2:
          escreva("dois\n")
          pare
        caso contrario:
          escreva("nenhum\n")
      }
    }
  }
}
