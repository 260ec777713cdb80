algoritmo "teste"
var
   x, y: inteiro
inicio
   enquanto x > 1 faca
      x <- x - 1
   fimpara
fimalgoritmo
