algoritmo "teste"
var
   x, y: inteiro
inicio
   se x > y entao y <- x fimse
   x <- 1, y <- 2
fimalgoritmo
