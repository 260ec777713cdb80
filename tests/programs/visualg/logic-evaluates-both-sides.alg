algoritmo "logic evaluates both sides"

funcao anota(nome: caractere; valor: logico): logico
inicio
   escreva(nome)
   retorne valor
fimfuncao

inicio
   se anota("a", falso) e anota("b", verdadeiro) entao
      escreva(" wrong ")
   fimse
   se anota("c", verdadeiro) ou anota("d", falso) entao
      escreval(".")
   fimse
fimalgoritmo
