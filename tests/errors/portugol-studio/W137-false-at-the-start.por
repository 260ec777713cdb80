programa {
  funcao inicio() {
    para (inteiro i = 1; i >= 10; i++) {
      escreva(i)
    }
  }
}
