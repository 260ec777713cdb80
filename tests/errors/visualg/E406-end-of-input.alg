algoritmo "end of input"
var
   nome: caractere
   idade: inteiro
inicio
   leia(nome, idade)
fimalgoritmo
