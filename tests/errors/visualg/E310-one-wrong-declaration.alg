algoritmo "notas"
var
   notas: vetor[1..6, 1..2] de real
inicio
   notas[1] <- 7
   notas[2] <- 8
   notas[3] <- 9
   notas[4] <- 5
   notas[5] <- 6
   notas[6] <- 4
fimalgoritmo
