algoritmo "declaration order"

procedimento primeiro
inicio
   segundo
   escreval(total)
fimprocedimento

procedimento segundo
inicio
   total <- terceiro
fimprocedimento

var
   total: inteiro

inicio
   funcao terceiro: inteiro
   inicio
      retorne 3
   fimfuncao

   primeiro
fimalgoritmo
