algoritmo "teste"
var
   x, y: inteiro
inicio
   enquato x > 1 faca
   fimenquanto
fimalgoritmo
