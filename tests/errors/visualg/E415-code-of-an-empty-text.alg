algoritmo "code of an empty text"
var
   s: caractere
inicio
   escreval(asc(s))
fimalgoritmo
