programa {
  inclua biblioteca Util --> u

  funcao inicio(cadeia parametros[]) {
    escreva(u.numero_elementos(parametros), " [", parametros, "]\n")
  }
}
