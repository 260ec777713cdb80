algoritmo "a"
var x: inteiro
    v: vetor[1..3] de inteiro
inicio
   v[1 <- 3
fimalgoritmo
