algoritmo "nomes"

procedimento tempo(horas, minutos: inteiro)
inicio
   escreval(horas * 60 + minutos)
fimprocedimento

procedimento contar
var
   tempo: vetor[1..2] de inteiro
inicio
   tempo[1] <- 7
   escreval(tempo[1])
fimprocedimento

inicio
   tempo(1, 30)
   contar
fimalgoritmo
