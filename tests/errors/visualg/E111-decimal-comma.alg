algoritmo "teste"
var
   x: real
inicio
   x <- 7,5 * 2
fimalgoritmo
