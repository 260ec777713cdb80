algoritmo "endless recursion"

funcao soma(n: inteiro): inteiro
inicio
   retorne n + soma(n - 1)
fimfuncao

inicio
   escreval(soma(10))
fimalgoritmo
