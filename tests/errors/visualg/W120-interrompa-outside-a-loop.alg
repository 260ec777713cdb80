algoritmo "interrompa outside a loop"
inicio
   interrompa
   escreval("continua")
fimalgoritmo
