algoritmo "logarithm of zero"
var
   x: real
inicio
   escreval(log(x))
fimalgoritmo
