programa {
  funcao inicio() {
    escreva(mat.raiz(9.0, 2.0))
  }
}
