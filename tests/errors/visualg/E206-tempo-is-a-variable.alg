algoritmo "viagem"
var
   tempo: inteiro
inicio
   tempo - 3
   escreval(tempo)
fimalgoritmo
