algoritmo "wrong argument"
var
   n: inteiro

procedimento dobra(var x: real)
inicio
   x <- 2 * x
fimprocedimento

inicio
   escreval(compr(n))
   dobra(n)
fimalgoritmo
