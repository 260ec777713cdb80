algoritmo "retorne in a procedure"

procedimento dobro(n: inteiro)
inicio
   retorne 2 * n
fimprocedimento

inicio
   dobro(4)
fimalgoritmo
