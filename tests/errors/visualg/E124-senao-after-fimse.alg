algoritmo "teste"
var
   x, y: inteiro
inicio
   se x > 1 entao
      x <- 1
   fimse
   senao
      x <- 2
   fimse
fimalgoritmo
