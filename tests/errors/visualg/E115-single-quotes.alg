algoritmo "teste"
var
   x, y: inteiro
inicio
   escreval('oi')
fimalgoritmo
