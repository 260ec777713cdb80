algoritmo "division by zero"
var
   soma: real
   alunos: inteiro
inicio
   soma <- 17.5
   escreval("antes do erro")
   escreval("média:", soma / alunos)
fimalgoritmo
