algoritmo "teste"
var
   x: real
inicio
   x <- 1e999
fimalgoritmo
