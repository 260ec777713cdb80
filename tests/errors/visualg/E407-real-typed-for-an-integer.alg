algoritmo "real typed for an integer"
var
   idade: inteiro
inicio
   escreva("Idade: ")
   leia(idade)
fimalgoritmo
