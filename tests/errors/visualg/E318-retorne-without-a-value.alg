algoritmo "retorne without a value"

funcao sorte: inteiro
inicio
   retorne
fimfuncao

inicio
   escreval(sorte)
fimalgoritmo
