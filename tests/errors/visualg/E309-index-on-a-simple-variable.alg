algoritmo "index on a simple variable"
var
   nota: real
   nome: caractere
inicio
   leia(nota[1])
   escreval(nome[1])
fimalgoritmo
