algoritmo "media"
var n1, n2: real
inicio
   n1 <- 7
   n1 <- 9
   escreval((n1 + n2) / 2)
fimalgoritmo
