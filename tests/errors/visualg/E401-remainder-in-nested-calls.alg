algoritmo "remainder in nested calls"
var
   resposta: logico

funcao divide(d, n: inteiro): logico
inicio
   retorne n % d = 0
fimfuncao

procedimento desce(d: inteiro)
inicio
   resposta <- divide(d, 12)
   desce(d - 1)
fimprocedimento

inicio
   desce(3)
fimalgoritmo
