algoritmo "teste"
var
   procedimento p(a: inteiro, b: real)
   inicio
   fimprocedimento
inicio
   p(1, 2)
fimalgoritmo
