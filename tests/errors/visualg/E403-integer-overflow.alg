algoritmo "integer overflow"
var
   i, fatorial: inteiro
inicio
   fatorial <- 1
   para i de 1 ate 30 faca
      fatorial <- fatorial * i
   fimpara
fimalgoritmo
