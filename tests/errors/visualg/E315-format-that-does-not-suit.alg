algoritmo "format that does not suit"
inicio
   escreval("total":8:2)
   escreval(verdadeiro:12)
fimalgoritmo
