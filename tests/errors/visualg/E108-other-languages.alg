algoritmo "teste"
var
   x, y: inteiro
inicio
   se x != 1 entao
   fimse
   se (x > 1) && (y > 1) entao
   fimse
   repita
   ate que x > 1
fimalgoritmo
