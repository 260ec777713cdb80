algoritmo "escolha"
var
   n, sorte: inteiro
inicio
   sorte <- 6
   para n de 0 ate 9 faca
      escolha n
      caso 1
         escreva("a")
      caso 2, 4
         escreva("b")
      // 4 has matched already.
      caso 3 ate 5, 8 ate 8
         escreva("c")
      caso sorte + 1
         escreva("d")
      caso 9
      outrocaso
         escreva("-")
      fimescolha
   fimpara
   escolha (n) faca
   caso -1
      escreva("wrong")
   fimescolha
   escreval
fimalgoritmo
