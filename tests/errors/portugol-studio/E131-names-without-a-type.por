programa {
  funcao inicio() {
    largura, altura
    leia(largura, altura)
  }
}
