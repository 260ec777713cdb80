algoritmo "teste"
var
   x: inteiro
   x <- 5
inicio
   escreval(x)
fimalgoritmo
