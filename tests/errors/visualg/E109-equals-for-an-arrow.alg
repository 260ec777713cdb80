algoritmo "teste"
var
   x, y: inteiro
inicio
   x = 5
fimalgoritmo
