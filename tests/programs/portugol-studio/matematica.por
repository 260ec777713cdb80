programa {
  inclua biblioteca Matematica --> m
  funcao inicio() {
    inteiro m = -3
    escreva(m.PI, " ", Matematica.potencia(2, 10), " ", m.raiz(81, 2), " ", m.raiz(-4, 2), "\n")
    escreva(m.arredondar(2.567, 2), " ", m.arredondar(-2.5, 0), " ", m.arredondar(14.5, -1), " ", m.arredondar(-0.2, 0), "\n")
    escreva(m.logaritmo(8, 2), " ", m.logaritmo(0, 2), " ", m.seno(0), " ", m.cosseno(0), " ", m.tangente(0), "\n")
    escreva(m.valor_absoluto(m), " ", m.maior_numero(1, 2), " ", m.menor_numero(1, 2), " ", m.maior_numero(1, 0.0 / 0.0), "\n")
  }
}
