programa {
  funcao inicio() {
    caracter letra = 'a'
    cadeia nome = "Ana"
    escreva(letra == 'A', " ", nome != "ANA", " ", letra == 'a' ou letra == 'A', "\n")
    escolha (letra) {
      caso 'A':
        escreva("grande\n")
        pare
      caso 'a':
        escreva("pequena\n")
    }
  }
}
