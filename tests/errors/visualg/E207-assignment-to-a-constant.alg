algoritmo "assignment to a constant"
const
   MAXIMO = 10
inicio
   MAXIMO <- 20
fimalgoritmo
