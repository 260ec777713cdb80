programa {
  const inteiro V[] = {1, 2, 3, 4, 5, 6, 7, 8}
  funcao inicio() {
    inteiro n = 0
    enquanto (gasta(V) > 0 e n < 100000) n += gasta(V)
    escreva(V[0], " ", n)
  }
  funcao inteiro gasta(inteiro v[]) { retorne v[0]-- }
}
