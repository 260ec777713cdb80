algoritmo "para"
var
   i, j, salto: inteiro
   v: vetor [1..2] de inteiro
inicio
   para i de 1 ate 4 faca
      escreva(i)
   fimpara
   escreval
   para i <- 9 ate 0 passo -4 faca
      escreva(i)
   fimpara
   escreval
   para salto := -2 ate 2 passo 4 faca
      para i de 0 ate 2 * salto passo salto faca
         escreva(i)
      fimpara
   fimpara
   escreval
   para i de 1 ate 3 faca
      para j de i ate 2 faca
         escreva(10 * i + j)
      fimpara
   fimpara
   escreval
   para v[2] de 7 ate 8 faca
      escreva(v[2])
   fimpara
   escreval
fimalgoritmo
