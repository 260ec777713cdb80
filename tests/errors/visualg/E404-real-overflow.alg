algoritmo "real overflow"
var
   x: real
inicio
   x <- 10
   enquanto x > 0 faca
      x <- x * x
   fimenquanto
fimalgoritmo
