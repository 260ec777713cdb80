programa {
  funcao inicio() {
    inteiro n = 1;
    escreva(n);
  }
}
