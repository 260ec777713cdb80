algoritmo "a"
var idaed: inteiro
inicio
   leia(idade)
   escreval(idade)
fimalgoritmo
