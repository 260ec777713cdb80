programa {
  inclua biblioteca Matematica --> mat
  inteiro total = 0
  funcao zera(inteiro m[][]) { m[0][1] = 9 }
  funcao inicio() {
    inteiro m[2][2] = {{1,2},{3,4}}
    para (inteiro i = 0; i < 2; i++) {
      inteiro d = m[i][i] * 2
      se (d > 4) { total += d } senao se (d == 2) { escreva("dois\n") }
    }
    zera(m)
    escreva(total)
  }
}
