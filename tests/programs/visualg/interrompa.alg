algoritmo "interrompa"
var
   i, j: inteiro
inicio
   para i de 1 ate 3 faca
      j <- 0
      enquanto verdadeiro faca
         j <- j + 1
         se j > i entao
            interrompa
         fimse
         escreva(j)
      fimenquanto
      escreva(";")
   fimpara
   escreval
   // Inside escolha it leaves the loop around it.
   repita
      j <- j - 1
      escolha j
      caso 1
         interrompa
      fimescolha
      escreva(j)
   ate falso
   escreval
   // Outside a loop it does nothing.
   interrompa
   escreval("fim")
fimalgoritmo
