algoritmo "para is settled on entry"
var
   i, limite, salto: inteiro
inicio
   limite <- 6
   salto <- 2
   para i de 1 ate limite passo salto faca
      escreva(i)
      i <- 100
      limite <- 0
      salto <- -1
   fimpara
   escreval
   // The limit is evaluated before the counter gets its first value.
   i <- 3
   para i de 1 ate i faca
      escreva(i)
   fimpara
   escreval
   // Stepping past the largest integer is no overflow.
   para i de 9223372036854775806 ate 9223372036854775807 faca
      escreva(i % 10)
   fimpara
   escreval
fimalgoritmo
