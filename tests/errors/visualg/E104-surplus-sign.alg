algoritmo "teste"
var
   x, y: inteiro
inicio
   escreval("a", x, )
   escolha x
   caso 1:
   fimescolha
fimalgoritmo
