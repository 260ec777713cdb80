programa {
  inclua biblioteca Texto --> t
  funcao inicio() {
    escreva(t.numero_caracteres("ação"), " ", t.caixa_alta("ação"), " ", t.caixa_baixa("É"), "\n")
    escreva(t.substituir("aaa", "aa", "b"), " ", t.substituir("ab", "", "-"), "\n")
    escreva(t.preencher_a_esquerda('0', 3, "7"), " ", t.preencher_a_esquerda('0', -1, "77"), "\n")
    escreva(t.obter_caracter("pão", 1), " ", t.extrair_subtexto("portugol", 5, 8), "\n")
    escreva(t.posicao_texto("a", "arara", 1), " ", t.posicao_texto("a", "arara", -4), " ", t.posicao_texto("a", "arara", 9), " ", t.posicao_texto("", "arara", 9), "\n")
  }
}
