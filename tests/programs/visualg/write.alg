algoritmo "write"
inicio
   escreva("a", "b")
   escreva(1, -2, 0.5, verdadeiro, "c")
   escreva()
   escreva
   escreval
   escreval()
   escreval("fim")
fimalgoritmo
