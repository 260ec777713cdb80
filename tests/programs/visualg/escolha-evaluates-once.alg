algoritmo "escolha evaluates once"

funcao dado: inteiro
inicio
   escreval("lançado")
   retorne 3
fimfuncao

inicio
   escolha dado
   caso 1, 2
      escreval("baixo")
   caso 3 ate 6
      escreval("alto")
   fimescolha
fimalgoritmo
