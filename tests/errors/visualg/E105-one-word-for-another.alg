algoritmo "teste"
var
   x, y: inteiro
inicio
   enquanto x > 1 entao
   fimenquanto
   para x de 1 a 3 faca
   fimpara
fimalgoritmo
