algoritmo "comment mark in a text"
inicio
   escreval("dia // mês")
fimalgoritmo
