algoritmo "value where a variable is needed"
var
   n: inteiro

procedimento zera(var x: inteiro)
inicio
   x <- 0
fimprocedimento

inicio
   zera(n + 1)
   leia("Digite um número: ", n)
fimalgoritmo
