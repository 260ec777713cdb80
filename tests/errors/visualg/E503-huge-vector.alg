algoritmo "huge vector"
var
   mapa: vetor [1..1000000, 1..1000000] de inteiro
inicio
   mapa[1, 1] <- 1
fimalgoritmo
