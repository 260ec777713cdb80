algoritmo "teste"
var
   funcao um
   inicio
      retorne 1
   fimfuncao
inicio
   escreval(um)
fimalgoritmo
