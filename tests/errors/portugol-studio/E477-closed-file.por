programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    inteiro f = a.abrir_arquivo("x.txt", a.MODO_ESCRITA)
    a.fechar_arquivo(f)
    a.escrever_linha("oi", f)
  }
}
