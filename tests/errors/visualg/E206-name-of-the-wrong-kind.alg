algoritmo "name of the wrong kind"
var
   notas: vetor [1..3] de real
   total: real
inicio
   total <- notas(1)
   total
   escreval(inteiro)
fimalgoritmo
