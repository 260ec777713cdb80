algoritmo "no such character"
inicio
   escreval(carac(300))
fimalgoritmo
