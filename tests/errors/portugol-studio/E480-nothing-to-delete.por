programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    a.apagar_arquivo("x.txt")
  }
}
