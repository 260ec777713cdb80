algoritmo "index past the end"
var
   notas: vetor [1..3] de real
   i: inteiro
inicio
   para i de 1 ate 4 faca
      notas[i] <- 10
      escreval(i)
   fimpara
fimalgoritmo
