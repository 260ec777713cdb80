algoritmo "teste"
var
   x, y: inteiro
inicio
   se x > 1 entao
      x <- y +
   fimse
   escreval("antes")
   x <- 2y
   escreval("depois")
fimalgoritmo
