programa {
  funcao inicio() {
    escreva(2147483648)
  }
}
