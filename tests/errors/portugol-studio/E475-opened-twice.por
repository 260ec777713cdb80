programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    a.abrir_arquivo("x.txt", a.MODO_ESCRITA)
    a.abrir_arquivo("x.txt", a.MODO_LEITURA)
  }
}
