algoritmo "real into an integer"
var
   n: inteiro
inicio
   n <- 10 / 2
   n <- n ^ 2
   n <- raizq(n)
fimalgoritmo
