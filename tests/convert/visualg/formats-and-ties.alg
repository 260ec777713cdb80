algoritmo "formatos"
var
   i: inteiro
   nome: caractere

funcao anunciar(n: inteiro): inteiro
inicio
   escreval("calculando")
   retorne n * 2
fimfuncao

inicio
   escreval(8.345:6:2, 0.125:6:2, -2.5:4, 30000000.126:14:2)
   escreval("saldo -", 5, 7:3, 2.5:0:2)
   para i de 1 ate 3 faca
      escreva(i)
   fimpara
   escreval
   escreval("dobro:", anunciar(4), " fim")
   nome <- "Ana"
   escreval(nome:6, "|", "cortado":4, "|")
fimalgoritmo
