programa {
  inclua biblioteca Tipos
  funcao inicio() {
    escreva(Tipos.inteiro_para_cadeia(9, 8))
  }
}
