// Acha a saída de um labirinto por tentativa e erro: de um beco, volta e tenta outro lado.
programa {
  const inteiro LINHAS = 5, COLUNAS = 7

  caracter mapa[LINHAS][COLUNAS] = {
    {'#', '#', '#', '#', '#', '#', '#'},
    {'#', ' ', ' ', ' ', '#', ' ', 'S'},
    {'#', ' ', '#', '#', '#', ' ', '#'},
    {'#', ' ', ' ', ' ', ' ', ' ', '#'},
    {'#', '#', '#', '#', '#', '#', '#'}
  }

  funcao inicio() {
    se (nao explorar(1, 1)) {
      escreva("Não há saída.\n")
    }
    para (inteiro l = 0; l < LINHAS; l++) {
      para (inteiro c = 0; c < COLUNAS; c++) {
        escreva(mapa[l][c])
      }
      escreva("\n")
    }
  }

  // Marca o caminho com pontos, e os becos com x.
  funcao logico explorar(inteiro l, inteiro c) {
    se (mapa[l][c] != ' ') {
      retorne mapa[l][c] == 'S'
    }
    mapa[l][c] = '.'
    se (explorar(l, c + 1) ou explorar(l + 1, c) ou explorar(l, c - 1) ou explorar(l - 1, c)) {
      retorne verdadeiro
    }
    mapa[l][c] = 'x'
    retorne falso
  }
}
