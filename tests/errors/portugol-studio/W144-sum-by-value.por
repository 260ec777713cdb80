programa {
  funcao acumula(inteiro total, inteiro parcela) {
    total += parcela
  }

  funcao inicio() {
    inteiro soma = 0
    acumula(soma, 5)
    escreva(soma)
  }
}
