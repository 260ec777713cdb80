programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    cadeia nomes[1]
    a.criar_pasta("um")
    a.criar_pasta("dois")
    a.listar_pastas(".", nomes)
  }
}
