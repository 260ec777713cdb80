algoritmo "teste"
var
   x: real
inicio
   x <- 1.500,75
fimalgoritmo
