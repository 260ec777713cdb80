programa {
  funcao inicio() {
    para (inteiro i = 0; i < 9; i + 2) {
      escreva(i)
    }
  }
}
