algoritmo "column before the start"
var
   grade: vetor [0..2, 5..7] de inteiro
   linha, coluna: inteiro
inicio
   linha <- 1
   coluna <- 4
   escreval(grade[linha, coluna])
fimalgoritmo
