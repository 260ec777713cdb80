algoritmo "procedure used as a value"
var
   n: inteiro

procedimento soma(a, b: inteiro)
inicio
   escreval(a + b)
fimprocedimento

inicio
   n <- soma(1, 2)
fimalgoritmo
