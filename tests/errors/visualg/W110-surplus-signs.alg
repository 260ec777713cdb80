algoritmo "teste"
var
   x, y: inteiro
inicio
   x <- 1;
   escreval(x))
fimalgoritmo
