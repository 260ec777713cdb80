programa {
  inclua biblioteca Texto
  funcao inicio() {
    escreva(Texto.extrair_subtexto("abc", 1, 4))
  }
}
