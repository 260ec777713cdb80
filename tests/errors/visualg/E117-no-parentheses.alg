algoritmo "teste"
var
   x, y: inteiro
inicio
   escreval "x vale", x
fimalgoritmo
