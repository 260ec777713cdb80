programa {
  funcao inicio() {
    cadeia s = 'a'
    caracter c = "a"
    inteiro n = "1"
    escreva(s == c, 7.5 % 2, s[0])
  }
}
