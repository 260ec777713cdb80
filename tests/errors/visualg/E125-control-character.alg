algoritmo "teste"
var
   x, y: inteiro
inicio
   
fimalgoritmo
