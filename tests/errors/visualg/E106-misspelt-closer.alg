algoritmo "teste"
var
   x, y: inteiro
inicio
   se x > 1 entao
      x <- 1
   fimes
   escreval(x)
fimalgoritmo
