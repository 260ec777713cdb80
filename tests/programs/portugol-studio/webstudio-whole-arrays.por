programa {
  funcao mostrar(real valores[]) {
    escreva("[", valores, "]\n")
  }

  funcao inicio() {
    inteiro m[][] = {{1, -2}, {3, 4}}
    real notas[] = {7.0, 8.5}
    cadeia nomes[3]
    caracter letras[] = {'a', 'ç'}
    logico marcas[] = {verdadeiro, falso}
    nomes[1] = "Maria da Conceição"
    escreva(m, " ", m[1], "\n", nomes, "\n", letras, " ", marcas, "\n")
    mostrar(notas)
  }
}
