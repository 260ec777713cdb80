algoritmo "teste"
procedimento p
   repita
   ate verdadeiro
fimprocedimento
inicio
fimalgoritmo
