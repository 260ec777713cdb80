algoritmo "a"
var x: inteiro
    v: vetor[1..3] de inteiro
inicio
   if (x > 1) and (x < 5) then
      x <- 0
   fimse
fimalgoritmo
