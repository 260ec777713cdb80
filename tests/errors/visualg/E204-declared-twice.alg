algoritmo "declared twice"
var
   nota: real
   Nota: inteiro
inicio
   leia(nota)
fimalgoritmo
