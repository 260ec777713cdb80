programa {
  inclua biblioteca Texto --> tx

  funcao inicio() {
    real n = 2.0
    inteiro v[n]
    cadeia resposta = "s"
    v[n - 1] = 9
    se (n % 2 == 0 e resposta == 's') {
      escreva(v, tx.preencher_a_direita(".", 3, resposta))
    }
    escolha (n) {
      caso 2:
        pare
        escreva("nunca")
    }
  }
}
