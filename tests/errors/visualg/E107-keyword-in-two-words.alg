algoritmo "teste"
var
   x, y: inteiro
inicio
   para x de 1 ate 3 faca
   fim para
fimalgoritmo
