algoritmo "exemplo"
var
   lado, area: real
inicio
   lado <- 3
   lado * lado <- area
   escreval(area)
fimalgoritmo
