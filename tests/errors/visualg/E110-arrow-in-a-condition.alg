algoritmo "teste"
var
   x, y: inteiro
inicio
   se x <- 1 entao
   fimse
fimalgoritmo
