algoritmo "repita"
var
   n: inteiro
inicio
   n <- 1
   repita
      n <- n * 3
      escreva(n)
   ate n > 20
   repita
      escreval(" uma vez")
   ate verdadeiro
   repita
      n <- n - 10
      se n < 0 entao
         interrompa
      fimse
      escreva(n)
   fimrepita
   escreval
fimalgoritmo
