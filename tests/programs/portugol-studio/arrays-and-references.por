programa {
  inclua biblioteca Util
  const inteiro N = 5, PRIMOS[] = {2, 3, 5}
  funcao inicio() {
    inteiro a = 1, v[N - 1] = {2, 3, 4, 5}, m[][] = {{1}, {2, 3, 4}}
    troca(a, v[0])
    logico w[a * 3]
    escreva(a, " ", v[0], " ", v[1], "\n")
    escreva(Util.numero_elementos(v), " ", Util.numero_linhas(m), " ", colunas(m), " ", m[0][2], "\n")
    escreva(Util.numero_elementos(w), " ", PRIMOS[2], "\n")
  }
  funcao troca(inteiro &x, inteiro &y) {
    inteiro t = x
    x = y
    y = t
  }
  funcao inteiro colunas(inteiro m[][]) { retorne Util.numero_colunas(m) }
}
