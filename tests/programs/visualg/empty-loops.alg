algoritmo "empty loops"
var
   i: inteiro
inicio
   para i de 1 ate 3 faca
   fimpara
   repita
   ate i = 3
   enquanto i < 3 faca
   fimenquanto
   escreval(i)
fimalgoritmo
