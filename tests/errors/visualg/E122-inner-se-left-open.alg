algoritmo "teste"
var
   x, y: inteiro
inicio
   se x > 1 entao
      se y > 1 entao
         x <- 0
   fimse
fimalgoritmo
