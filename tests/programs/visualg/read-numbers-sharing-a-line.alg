algoritmo "read numbers sharing a line"
var
   a, b: inteiro
   x: real
   s: caractere
inicio
   leia(a, b)
   leia(x)
   leia(s)
   escreval(a + b, x, " ", s)
fimalgoritmo
