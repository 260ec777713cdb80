programa {
  funcao inicio() {
    inteiro bolas_posicao[1000], bolas_velocidade[1000]
    inteiro instante, i, batidas = 0

    para (i = 0; i < 1000; i++) {
      bolas_posicao[i] = i + 1
      bolas_velocidade[i] = (i + 1) % 7 + 1
    }
    para (instante = 1; instante <= 8000; instante++) {
      para (i = 0; i < 1000; i++) {
        bolas_posicao[i] = bolas_posicao[i] + bolas_velocidade[i]
        se (bolas_posicao[i] < 0 ou bolas_posicao[i] > 1000) {
          bolas_velocidade[i] = -bolas_velocidade[i]
          batidas = batidas + 1
        }
      }
    }
    escreva(batidas, "\n")
  }
}
