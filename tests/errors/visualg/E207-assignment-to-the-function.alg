algoritmo "assignment to the function"

funcao dobro(n: inteiro): inteiro
inicio
   dobro <- 2 * n
fimfuncao

inicio
   escreval(dobro(4))
fimalgoritmo
