algoritmo "empty line for a number"
var
   a, b: real
inicio
   leia(a, b)
fimalgoritmo
