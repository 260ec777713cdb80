algoritmo "integer division"
var
   a, b: inteiro
inicio
   a <- 17
   b <- 5
   escreval(a \ b, -a \ b, a \ -b, -a \ -b)
   escreval(a % b, -a % b, a % -b, -a % -b)
   escreval(a div b, a mod b, a MOD 2, a \ 4, -a \ 4, -a % 4)
   // A real dividend of the remainder loses its fraction first.
   escreval(17.9 % b, -17.9 mod b)
fimalgoritmo
