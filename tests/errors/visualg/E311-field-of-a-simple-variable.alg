algoritmo "field of a simple variable"
var
   aluno: caractere
inicio
   escreval(aluno.nome)
fimalgoritmo
