algoritmo "teste"
inicio
   escreval("oi")
