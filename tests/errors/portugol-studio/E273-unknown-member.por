programa {
  inclua biblioteca Matematica --> mat
  funcao inicio() {
    escreva(mat.arredonda(mat.PI, 2))
    escreva(raiz(9.0, 2.0))
  }
}
