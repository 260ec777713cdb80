algoritmo "word typed for a logical"
var
   chove: logico
inicio
   leia(chove)
fimalgoritmo
