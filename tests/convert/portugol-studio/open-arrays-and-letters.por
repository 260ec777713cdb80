programa {
  inclua biblioteca Matematica --> mat
  inclua biblioteca Util --> u

  const inteiro TAMANHO = 4

  funcao preencher(real notas[]) {
    const real BASE = 1.126
    para (inteiro i = 0; i < u.numero_elementos(notas); i++) {
      notas[i] = BASE * (i + 1)
    }
  }

  funcao caracter conceito(real nota) {
    se (nota >= 3) {
      retorne 'A'
    }
    retorne 'B'
  }

  funcao inicio() {
    real notas[TAMANHO]
    preencher(notas)
    /* As duas casas são as do boletim. */
    para (inteiro i = 0; i < TAMANHO; i++) {
      escreva("nota ", mat.arredondar(notas[i], 2), " conceito ", conceito(notas[i]), "\n")
    }
  }
}
