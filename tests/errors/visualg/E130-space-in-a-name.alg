algoritmo "teste"
var
   nota 1: real
inicio
   leia(x)
fimalgoritmo
