algoritmo "integer division of a real"
var
   valor: real
inicio
   escreval(valor \ 10)
fimalgoritmo
