algoritmo "fatorial"
var i, fatorial: inteiro
inicio
   para i de 1 ate 5 faca
      fatorial <- fatorial * i
   fimpara
   escreval(fatorial)
fimalgoritmo
