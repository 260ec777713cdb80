programa {
  funcao inicio() {
    caractere letra
    leia(letra)
  }
}
