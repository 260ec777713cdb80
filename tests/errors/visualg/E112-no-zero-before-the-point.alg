algoritmo "teste"
var
   x: real
inicio
   x <- .5
fimalgoritmo
