algoritmo "misspelt variable"
var
   salario: real
inicio
   salario <- 1500
   escreval(salaro * 12)
fimalgoritmo
