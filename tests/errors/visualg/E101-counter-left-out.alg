algoritmo "teste"
var
   x, y: inteiro
inicio
   para de 1 ate 3 faca
   fimpara
fimalgoritmo
