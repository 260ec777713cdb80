programa {
  inclua biblioteca Texto --> tx

  funcao inicio() {
    cadeia curta = "s", longa = "sim", ponto = "."
    caracter letra = 's'
    se (curta == 's' e letra == curta e longa != 's' e letra < longa) {
      escreva("iguais\n")
    }
    escolha (curta) {
      caso 'n':
        escreva("não\n")
        pare
      caso 's':
        escreva("texto\n")
    }
    escolha (letra) {
      caso "sim":
        escreva("longa\n")
        pare
      caso "s":
        escreva("letra\n")
    }
    escreva(tx.preencher_a_esquerda("0", 3, "7"), "\n")
    escreva(tx.preencher_a_direita(ponto, 5, longa), tx.preencher_a_direita('-', 2, longa), "\n")
  }
}
