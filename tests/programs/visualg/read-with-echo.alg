algoritmo "read with --echo"
var
   nome: caractere
   altura: real
inicio
   escreva("Nome: ")
   leia(nome)
   escreva("Altura: ")
   leia(altura)
   escreval(nome, altura)
fimalgoritmo
