algoritmo "exemplo"
var
   volta: inteiro
inicio
   faca
      volta <- volta + 1
   enquanto volta < 4
   escreval(volta)
fimalgoritmo
