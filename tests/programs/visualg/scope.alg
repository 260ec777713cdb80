algoritmo "scope"
var
   n: inteiro

procedimento mostra_global
inicio
   escreva(n)
fimprocedimento

procedimento esconde
var
   n: caractere
inicio
   n <- " local"
   mostra_global
   escreval(n)
fimprocedimento

procedimento conta
var
   vezes: inteiro
   v: vetor [1..2] de inteiro
inicio
   // Locals start afresh on every call.
   vezes <- vezes + 1
   v[2] <- v[2] + 1
   n <- n + 1
   escreval(vezes, v[2], n)
fimprocedimento

inicio
   n <- 7
   esconde
   conta
   conta
fimalgoritmo
