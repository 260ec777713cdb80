// Ordenação por seleção, passo a passo: o menor dos que restam vai para a frente.
programa {
  inclua biblioteca Util --> u

  funcao inicio() {
    inteiro numeros[] = {42, 17, 93, 25, 11}
    mostrar(numeros)
    para (inteiro i = 0; i < u.numero_elementos(numeros) - 1; i++) {
      trocar(numeros, i, posicao_do_menor(numeros, i))
      mostrar(numeros)
    }
  }

  funcao inteiro posicao_do_menor(inteiro v[], inteiro primeira) {
    inteiro menor = primeira
    para (inteiro i = primeira + 1; i < u.numero_elementos(v); i++) {
      se (v[i] < v[menor]) {
        menor = i
      }
    }
    retorne menor
  }

  // Um vetor nunca é copiado: a função muda o de quem a chamou.
  funcao trocar(inteiro v[], inteiro a, inteiro b) {
    inteiro guardado = v[a]
    v[a] = v[b]
    v[b] = guardado
  }

  funcao mostrar(inteiro v[]) {
    para (inteiro i = 0; i < u.numero_elementos(v); i++) {
      escreva("[", v[i], "]")
    }
    escreva("\n")
  }
}
