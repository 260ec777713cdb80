algoritmo "eco"
var
   a, b, c: inteiro
inicio
   leia(a)
   eco on
   leia(b)
   eco off
   leia(c)
   escreval("soma", a + b + c)
fimalgoritmo
