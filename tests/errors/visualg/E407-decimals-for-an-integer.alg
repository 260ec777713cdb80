algoritmo "altura"
var
   altura: inteiro
inicio
   leia(altura)
   escreval(altura)
fimalgoritmo
