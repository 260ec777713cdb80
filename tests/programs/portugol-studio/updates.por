programa {
  inteiro chamadas = 0
  funcao inicio() {
    inteiro x = 5, y = x++
    escreva(y, " ", x, "\n")
    y = x
    ++y
    escreva(++x, " ", y, "\n")
    x -= 2 + 3
    y *= 1 + 2
    y /= 1 + 1
    escreva(x, " ", y, "\n")
    inteiro v[2]
    v[proximo()] += 3
    escreva(chamadas, " ", v[0], "\n")
    v[1]++
    escreva(v[1], " ", v[0] = 2, "\n")
  }
  funcao inteiro proximo() { retorne chamadas++ }
}
