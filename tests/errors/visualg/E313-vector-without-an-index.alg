algoritmo "vector without an index"
var
   notas: vetor [1..3] de real
   soma: real
inicio
   leia(notas)
   soma <- soma + notas
   notas <- 0
fimalgoritmo
