algoritmo "number as a condition"
var
   restam: inteiro
inicio
   enquanto restam faca
      restam <- restam - 1
   fimenquanto
fimalgoritmo
