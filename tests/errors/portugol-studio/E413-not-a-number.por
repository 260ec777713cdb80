programa {
  inclua biblioteca Tipos
  funcao inicio() {
    escreva(Tipos.cadeia_para_inteiro("dez", 10))
  }
}
