algoritmo "matrices"
var
   m: vetor [0..1, 5..7] de inteiro
   cubo: vetor [1..2, 1..3, 1..4] de inteiro
   i, j, k, soma: inteiro
inicio
   para i de 0 ate 1 faca
      para j de 5 ate 7 faca
         m[i, j] <- 10 * i + j
      fimpara
   fimpara
   para j de 5 ate 7 faca
      escreval(m[0, j]:3, m[1, j]:3)
   fimpara
   para i de 1 ate 2 faca
      para j de 1 ate 3 faca
         para k de 1 ate 4 faca
            soma <- soma + 1
            cubo[i, j, k] <- soma
         fimpara
      fimpara
   fimpara
   escreval(cubo[1, 1, 4], cubo[1, 2, 1], cubo[2, 1, 1], cubo[2, 3, 4])
fimalgoritmo
