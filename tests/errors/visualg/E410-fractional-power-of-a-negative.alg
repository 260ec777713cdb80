algoritmo "fractional power of a negative"
var
   base: inteiro
inicio
   base <- -27
   escreval(base ^ 0.5)
fimalgoritmo
