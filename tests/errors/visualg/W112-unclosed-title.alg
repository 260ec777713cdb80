algoritmo "teste
inicio
   escreval("oi")
fimalgoritmo
