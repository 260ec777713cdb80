programa {
  funcao inicio() {
    /* cumprimenta
    escreva("oi")
  }
}
