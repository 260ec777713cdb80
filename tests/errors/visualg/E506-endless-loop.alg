algoritmo "endless loop"
var
   n: inteiro
inicio
   escreval("começou")
   enquanto n < 10 faca
      n <- n * 2
   fimenquanto
fimalgoritmo
