algoritmo "a"
var situacao: caractere
inicio
   situacao <- "aprovado'
   escreval(situacao)
fimalgoritmo
