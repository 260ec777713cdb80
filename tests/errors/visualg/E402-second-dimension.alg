algoritmo "matriz"
var
   m: vetor[1..2, 1..3] de inteiro
   coluna: inteiro
inicio
   para coluna de 0 ate 3 faca
      m[2, coluna] <- 1
   fimpara
fimalgoritmo
