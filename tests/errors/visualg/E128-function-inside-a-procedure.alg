algoritmo "teste"
var
   procedimento p
      funcao um: inteiro
      inicio
         retorne 1
      fimfuncao
   inicio
   fimprocedimento
inicio
   p
fimalgoritmo
