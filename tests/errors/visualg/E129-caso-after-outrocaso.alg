algoritmo "teste"
var
   x, y: inteiro
inicio
   escolha x
   outrocaso
      y <- 0
   caso 1
      y <- 1
   fimescolha
fimalgoritmo
