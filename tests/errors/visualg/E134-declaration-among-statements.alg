algoritmo "teste"
var
   x, y: inteiro
inicio
   leia(x)
   z: real
fimalgoritmo
