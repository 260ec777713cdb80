algoritmo "teste"
var
   inicio, fim: inteiro
inicio
   leia(fim)
fimalgoritmo
