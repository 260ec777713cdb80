// Juros sobre juros: em quantos anos uma aplicação dobra de valor?
programa {
  inclua biblioteca Matematica --> mat

  funcao inicio() {
    real taxa
    faca {
      escreva("Taxa de juros, em % ao ano: ")
      leia(taxa)
    } enquanto (taxa <= 0)

    real saldo = 1000.0
    inteiro anos = 0
    enquanto (saldo < 2000.0) {
      saldo *= 1 + taxa / 100
      anos++
      escreva("Ano ", anos, ": R$ ", mat.arredondar(saldo, 2), "\n")
    }

    // O logaritmo responde à mesma pergunta sem repetir nada.
    real exato = mat.logaritmo(2.0, 1 + taxa / 100)
    escreva("O valor dobra em ", mat.arredondar(exato, 1), " anos.\n")
  }
}
