algoritmo "enquanto"
var
   n: inteiro
inicio
   n <- 40
   enquanto n % 2 = 0 faca
      n <- n \ 2
      escreva(n)
   fimenquanto
   enquanto n > 5 faca
      escreva("wrong")
   fimenquanto
   escreval
fimalgoritmo
