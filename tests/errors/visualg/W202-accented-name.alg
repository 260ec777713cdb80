algoritmo "accented name"
var
   preço: real
inicio
   preço <- 2
   escreval(preço)
fimalgoritmo
