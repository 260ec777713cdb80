algoritmo "bounds in the wrong order"
var
   v: vetor [10..1] de inteiro
inicio
   v[1] <- 0
fimalgoritmo
