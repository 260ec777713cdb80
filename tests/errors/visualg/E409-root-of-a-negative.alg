algoritmo "root of a negative"
var
   delta: real
inicio
   delta <- 2 * 2 - 4 * 1 * 5
   escreval((-2 + raizq(delta)) / 2)
fimalgoritmo
