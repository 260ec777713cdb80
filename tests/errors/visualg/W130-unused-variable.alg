algoritmo "dobro"
var
   antes, n, depois: inteiro
   nome: caractere
inicio
   leia(n)
   escreval(2 * n)
fimalgoritmo
