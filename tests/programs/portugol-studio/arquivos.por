programa {
  inclua biblioteca Arquivos --> a
  funcao inicio() {
    inteiro f = a.abrir_arquivo("dados/notas.TXT", a.MODO_ESCRITA)
    a.escrever_linha("um um", f)
    a.escrever_linha("dois\ndois", f)
    a.fechar_arquivo(f)
    f = a.abrir_arquivo("dados/notas.TXT", a.MODO_ACRESCENTAR)
    a.escrever_linha("três", f)
    a.fechar_arquivo(f)
    a.substituir_texto("dados/notas.TXT", "um", "1", verdadeiro)

    f = a.abrir_arquivo("dados/notas.TXT", a.MODO_LEITURA)
    escreva(f, " ")
    enquanto (nao a.fim_arquivo(f)) escreva("[", a.ler_linha(f), "]")
    escreva("\n")

    a.fechar_arquivo(a.abrir_arquivo("dados/outro.csv", a.MODO_ESCRITA))
    a.criar_pasta("dados/velhos/2020")
    cadeia nomes[3], tipos[] = {".txt"}
    a.listar_arquivos("dados", nomes)
    mostre(nomes)
    a.listar_arquivos_por_tipo("dados", nomes, tipos)
    mostre(nomes)
    a.listar_pastas("dados", nomes)
    mostre(nomes)

    escreva(a.arquivo_existe("dados/outro.csv"), " ")
    a.apagar_arquivo("dados/outro.csv")
    escreva(a.arquivo_existe("dados/outro.csv"), "\n", a.selecionar_arquivo(tipos, falso))
  }
  funcao mostre(cadeia v[]) { escreva(v[0], "|", v[1], "|", v[2], "\n") }
}
