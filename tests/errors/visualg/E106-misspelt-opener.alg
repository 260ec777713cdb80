algoritmo "teste"
var
   x, y: inteiro
inicio
   repetir
      x <- x + 1
   ate x > 3
fimalgoritmo
