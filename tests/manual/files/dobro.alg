algoritmo "dobro"
var n: inteiro
inicio
   leia(n)
   escreval(2 * n)
fimalgoritmo
