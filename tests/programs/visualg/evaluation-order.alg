algoritmo "evaluation order"
var
   n: inteiro

funcao proximo: inteiro
inicio
   n <- n + 1
   retorne n
fimfuncao

funcao falante: inteiro
inicio
   escreva("<dentro>")
   retorne 9
fimfuncao

inicio
   escreval(proximo * 10 + proximo)
   // Each argument keeps the value it had in its turn.
   escreval(n, proximo, n)
   escreval(n + proximo)
   // All the arguments are evaluated before any is written.
   escreval("antes", falante, " depois")
fimalgoritmo
