programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    a.abrir_arquivo("x.txt", 3)
  }
}
