algoritmo "format outside escreva"
var
   s: caractere
inicio
   s <- numpcarac(2.5:4:1)
fimalgoritmo
