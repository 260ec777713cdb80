algoritmo "limites"
var v: vetor[1..5] de inteiro
    m: vetor[1..2, 1..3] de inteiro
    i, j, n: inteiro
inicio
   n <- 2
   para i de 0 ate n faca
      v[i] <- i
   fimpara
   para i de 1 ate 5 faca
      se v[i] > v[i + 1] entao
         escreval("fora de ordem")
      fimse
   fimpara
   para i de 1 ate 2 faca
      para j de 1 ate 3 faca
         m[j, i] <- 1
      fimpara
   fimpara
fimalgoritmo
