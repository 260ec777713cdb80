programa {
  funcao inicio() {
    peso: real
    peso = 60.5
    escreva(peso)
  }
}
