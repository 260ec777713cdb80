algoritmo "name that the original reserves"
var
   tempo: inteiro
inicio
   tempo <- 2
   escreval(tempo)
fimalgoritmo
