programa {
  inteiro antes = dobro(5)
  funcao inicio() {
    para (inteiro i = 0; i < 2; i++) {
      inteiro v[2]
      v[i]++
      escreva(v[i], " ", v[1 - i], " ")
    }
    cadeia i = "local", dobro = " "
    escreva(i, dobro, antes, dobro, depois, "\n")
  }
  funcao inteiro dobro(inteiro n) { retorne 2 * n }
  inteiro depois = dobro(antes)
}
