programa {
  inclua biblioteca Graficos --> g
  inclua biblioteca Teclado
  funcao inicio() {
    g.iniciar_modo_grafico(verdadeiro)
    g.renderizar()
  }
}
