algoritmo "teste"
var
   x, y: inteiro
inicio
   leia(x
   se ((x > 1) entao
   fimse
fimalgoritmo
