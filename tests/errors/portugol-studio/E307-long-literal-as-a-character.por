programa {
  inclua biblioteca Texto --> tx

  funcao inicio() {
    escreva(tx.preencher_a_esquerda("ab", 3, "7"))
  }
}
