algoritmo "exemplo"
var
   total: inteiro
inicio
   total <- 3
   escreval(Total de itens:", total)
fimalgoritmo
