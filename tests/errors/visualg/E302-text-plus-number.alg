algoritmo "text plus number"
var
   idade: inteiro
inicio
   escreval("Idade: " + idade)
fimalgoritmo
