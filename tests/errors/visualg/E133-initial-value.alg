algoritmo "teste"
var
   x: inteiro = 5
inicio
   escreval(x)
fimalgoritmo
