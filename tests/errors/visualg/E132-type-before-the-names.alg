algoritmo "teste"
var
   inteiro x, y
inicio
   leia(x, y)
fimalgoritmo
