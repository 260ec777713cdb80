programa {
  inclua biblioteca Texto --> tx
  inclua biblioteca Tipos --> tp

  funcao inicio() {
    cadeia frase = "a lousa e o giz"
    escreva(tx.substituir(frase, " ", "_"), " ", tx.extrair_subtexto(frase, 2, 7), "\n")
    escreva("em ", tx.posicao_texto("o", frase, 4), " e ", tx.posicao_texto("x", frase, 0), "\n")
    escreva(tx.preencher_a_esquerda('*', 5, "ab"), tx.obter_caracter(frase, 2) + 'x', "\n")
    escreva(tp.cadeia_e_inteiro("-12", 10), " ", tp.cadeia_e_inteiro("0xfg", 16), "\n")
    escreva(tp.cadeia_e_real("1.5"), " ", tp.cadeia_e_real("15"), "\n")
  }
}
