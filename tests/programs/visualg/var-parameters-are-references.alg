algoritmo "var parameters are references"
var
   total: inteiro

procedimento soma(var x, y: inteiro)
inicio
   x <- x + 1
   escreva(total)
   y <- y + 10
   escreva(x)
fimprocedimento

inicio
   soma(total, total)
   escreval(total)
fimalgoritmo
