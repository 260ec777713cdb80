algoritmo "number literals"
var
   n: inteiro
inicio
   escreval(042, 6., 2e3, 1.25E2)
   escreval(2.5e-2, 4E+2)
   n <- 9223372036854775807
   escreval(n, -n - 1)
   // Too large for an integer, so it is a real.
   escreval(20000000000000000000)
fimalgoritmo
