algoritmo "logic"

procedimento linha(p, q: logico)
inicio
   escreval(p e q, p ou q, p xou q, nao p)
fimprocedimento

inicio
   linha(falso, falso)
   linha(falso, verdadeiro)
   linha(verdadeiro, falso)
   linha(verdadeiro, verdadeiro)
fimalgoritmo
