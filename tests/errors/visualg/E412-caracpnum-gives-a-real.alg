algoritmo "caracpnum gives a real"
var
   n: inteiro
inicio
   n <- caracpnum("3.5")
fimalgoritmo
