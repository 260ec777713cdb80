programa {
  funcao inicio() {
    inteiro i = 0
    para (inteiro i = 0; i < 3; i++) {}
  }
}
