programa {
  inclua biblioteca Matemática
  funcao inicio() {
    escreva(1)
  }
}
