algoritmo "real too large for an integer"
var
   n: inteiro
inicio
   n <- int(10 ^ 30)
fimalgoritmo
