algoritmo "text is not a number"
inicio
   escreval(caracpnum("15 reais"))
fimalgoritmo
