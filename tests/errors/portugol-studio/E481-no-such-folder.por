programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    cadeia nomes[5]
    a.listar_arquivos("dados", nomes)
  }
}
