programa {
  inteiro total
  funcao inicio() {
    inteiro soma, sinal, certo
    para (inteiro i = 1; i <= 3; i++) soma += i
    se (soma > 0) sinal = 1
    se (soma > 0) certo = 1 senao certo = 0
    escreva(soma, sinal, certo, total)
  }
}
