algoritmo "dobro"
var
   numero: real
inicio
   escreva("Digite um número: ")
   leia(numero)
   escreval("O dobro é", 2 * numro)
fimalgoritmo
