algoritmo "variable as a bound"
var
   n: inteiro
   notas: vetor [1..n] de real
inicio
   leia(n)
   leia(notas[n])
fimalgoritmo
