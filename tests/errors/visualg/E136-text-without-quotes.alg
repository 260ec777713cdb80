algoritmo "teste"
var
   x, y: inteiro
inicio
   escreval(Digite um valor)
fimalgoritmo
