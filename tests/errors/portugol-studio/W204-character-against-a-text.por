programa {
  funcao inicio() {
    caracter resposta
    leia(resposta)
    se (resposta == "s") limpa()
  }
}
