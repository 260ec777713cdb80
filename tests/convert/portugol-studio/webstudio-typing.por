programa {
  inclua biblioteca Texto --> tx

  funcao inicio() {
    real i = 1.0
    inteiro v[] = {4, 5, 6}
    cadeia ponto = "."
    caracter letra = 's'
    escreva(v[i + 1], "\n")
    escolha (i) {
      caso 1:
        escreva("um\n")
        pare
        escreva("nunca\n")
      caso 2:
        escreva("dois\n")
    }
    escolha (letra) {
      caso "sim":
        escreva("longa\n")
        pare
      caso "s":
        escreva("letra\n")
    }
    se (ponto == '.') {
      escreva(tx.preencher_a_esquerda("0", 3, "7"), tx.preencher_a_direita(ponto, 3, "a"), "\n")
    }
  }
}
