algoritmo "teste"
var
   x, para: inteiro
inicio
   leia(x)
fimalgoritmo
