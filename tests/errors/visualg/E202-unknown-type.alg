algoritmo "unknown type"
var
   nome: string
   idade: intero
inicio
   leia(nome, idade)
fimalgoritmo
