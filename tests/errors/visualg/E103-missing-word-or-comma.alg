algoritmo "teste"
var
   x: inteiro
inicio
   se x > 1
   fimse
   para x 1 ate 3 faca
   fimpara
   escreval("x =" x)
   x > 1 entao
   fimse
fimalgoritmo
