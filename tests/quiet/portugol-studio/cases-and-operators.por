programa {
  funcao inicio() {
    inteiro a, b
    leia(a, b)
    escolha (a) {
      caso 1:
      caso 2:
        escreva("pouco")
        pare
      caso 3:
        se (b > 0) {
          pare
        } senao se (b <= 0) {
          retorne
        }
      caso 4:
        escreva("quatro")
      caso contrario:
        pare
    }
    escreva((a & 15) ^ b)
    escreva("total: " + (a + b), a + b + " no total", "" + a + b, "fotos/" + a + b + ".png")
  }
}
