algoritmo "cronometro"
inicio
   cronometro off
   cronometro on
   escreval("correndo")
fimalgoritmo
