programa {
  funcao inicio() {
    real preco = 9.5
    inteiro total = preco * 3
    escreva(total)
  }
}
