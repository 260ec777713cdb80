algoritmo "wrong result"

funcao metade(n: inteiro): inteiro
inicio
   retorne n / 2
fimfuncao

inicio
   escreval(metade(4))
fimalgoritmo
