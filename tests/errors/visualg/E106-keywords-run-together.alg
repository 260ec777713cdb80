algoritmo "teste"
var
   x, y: inteiro
inicio
   se x > 1 entao
   senaose x > 0 entao
   fimse
fimalgoritmo
