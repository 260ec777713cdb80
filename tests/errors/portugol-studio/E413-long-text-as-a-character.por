programa {
  inclua biblioteca Texto --> tx

  funcao inicio() {
    cadeia enchimento = "ab"
    escreva(tx.preencher_a_esquerda(enchimento, 3, "7"))
  }
}
