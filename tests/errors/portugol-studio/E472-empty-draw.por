programa {
  funcao inicio() {
    escreva(sorteia(6, 1))
  }
}
