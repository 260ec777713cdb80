programa {
  funcao inicio() {
    para (inteiro i = 1; i <= 3; i++) {
      escreva("linha ", i, ":")
      para (inteiro j = -1; j <= i; j++) {
        escreva(" " + i * j * 5)
      }
      escreva("\n")
    }
    real x = 2.5
    escreva("1", x, " veja http://exemplo ")
    se (x > 2) {
      escreva("alto\n")
    } senao {
      escreva("baixo\n")
    }
  }
}
