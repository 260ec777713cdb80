programa {
  inclua biblioteca Texto

  funcao inicio() {
    cadeia frase = "socorram me subi no onibus em marrocos"
    inteiro iguais = 0

    para (inteiro rodada = 1; rodada <= 40000; rodada++) {
      cadeia ida = "", volta = ""
      para (inteiro i = 0; i < Texto.numero_caracteres(frase); i++) {
        cadeia letra = Texto.extrair_subtexto(frase, i, i + 1)
        se (letra != " ") {
          ida = ida + letra
          volta = letra + volta
        }
      }
      se (ida == volta) {
        iguais++
      }
    }
    escreva(iguais, "\n")
  }
}
