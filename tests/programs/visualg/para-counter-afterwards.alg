algoritmo "para counter afterwards"
var
   i, voltas: inteiro
inicio
   // Counting up leaves the limit, even one that was stepped over.
   para i de 1 ate 5 faca
      voltas <- voltas + 1
   fimpara
   escreval(i)
   para i de 0 ate 7 passo 3 faca
      voltas <- voltas + 1
   fimpara
   escreval(i)
   // Counting down leaves the first value past the limit.
   para i de 9 ate 4 passo -2 faca
      voltas <- voltas + 1
   fimpara
   escreval(i)
   para i de 8 ate 2 faca
      voltas <- voltas + 1
   fimpara
   escreval(i)
   para i de 1 ate 9 faca
      se i = 4 entao
         interrompa
      fimse
   fimpara
   escreval(i, voltas)
fimalgoritmo
