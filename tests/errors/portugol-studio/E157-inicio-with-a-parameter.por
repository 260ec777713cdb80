programa {
  funcao inicio(inteiro n) {}
}
