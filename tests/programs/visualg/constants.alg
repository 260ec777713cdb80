algoritmo "constants"
const
   LADO = 1 + 2
   CASAS = LADO * LADO
   TAXA = 1 / 8
   SAUDACAO = "bom" + " dia"
   LIGADO = verdadeiro
var
   tabuleiro: vetor [LADO..CASAS] de inteiro
inicio
   tabuleiro[CASAS] <- LADO
   escreval(tabuleiro[9], CASAS, TAXA, " ", SAUDACAO, LIGADO)
fimalgoritmo
