algoritmo "teste"
var
   x, y: inteiro
inicio
   x++
   x *= y + 1
fimalgoritmo
