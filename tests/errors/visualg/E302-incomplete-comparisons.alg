algoritmo "incomplete comparisons"
var
   dia: inteiro
inicio
   escreval(dia = 1 ou 7)
   escreval(1 < dia < 7)
   escreval(dia = "1")
fimalgoritmo
