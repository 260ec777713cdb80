algoritmo "teste"
inicio
   { saúda }
   escreval("oi")
fimalgoritmo
