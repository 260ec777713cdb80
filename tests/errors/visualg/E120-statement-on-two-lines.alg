algoritmo "teste"
var
   x, y: inteiro
inicio
   escreval("x vale", x
      , " e y vale", y)
fimalgoritmo
