algoritmo "teste"
var
   x, y: inteiro
inicio
   x <- 2(y + 1)
   x <- x y
fimalgoritmo
