programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    a.abrir_arquivo("../fora/x.txt", a.MODO_ESCRITA)
  }
}
