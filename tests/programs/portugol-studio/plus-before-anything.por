programa {
  funcao inicio() {
    escreva(+"a" + +1, +verdadeiro, "\n")
  }
}
