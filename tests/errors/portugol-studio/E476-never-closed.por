programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    para (inteiro i = 1; i <= 11; i++) a.abrir_arquivo(i + ".txt", a.MODO_ESCRITA)
  }
}
