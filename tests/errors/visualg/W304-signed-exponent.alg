algoritmo "signed exponent"
inicio
   escreval(5e-2)
fimalgoritmo
