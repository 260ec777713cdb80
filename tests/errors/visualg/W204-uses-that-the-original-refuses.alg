algoritmo "uses that the original refuses"
var
   a, b: vetor [1..2, 1..2] de inteiro

funcao preenche: logico
inicio
   a[2][1] <- 5
   retorne verdadeiro
fimfuncao

procedimento mostra
inicio
   escreval(b[2, 1])
   retorne
   escreval("depois do retorne")
fimprocedimento

inicio
   preenche
   b <- a
   mostra
fimalgoritmo
