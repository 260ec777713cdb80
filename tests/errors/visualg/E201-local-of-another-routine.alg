algoritmo "local of another routine"

procedimento calcula
var
   total: inteiro
inicio
   total <- 10
fimprocedimento

inicio
   calcula
   escreval(total)
fimalgoritmo
