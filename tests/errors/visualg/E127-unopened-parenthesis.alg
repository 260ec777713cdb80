algoritmo "teste"
var
   x, y: inteiro
inicio
   x <- (y mod 100) mod 10) div 2
fimalgoritmo
