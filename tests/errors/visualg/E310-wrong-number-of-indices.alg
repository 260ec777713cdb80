algoritmo "wrong number of indices"
var
   fila: vetor [1..3] de inteiro
   grade: vetor [1..3, 1..3] de inteiro
inicio
   fila[1, 2] <- 0
   grade[1] <- 0
fimalgoritmo
