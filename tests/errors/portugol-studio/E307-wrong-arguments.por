programa {
  inclua biblioteca Util
  funcao inicio() {
    real v[2]
    inteiro n = 1
    some(v)
    escreva(Util.numero_elementos(n), Util.numero_colunas(v))
  }
  funcao some(inteiro v[]) {}
}
