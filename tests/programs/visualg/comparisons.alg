algoritmo "comparisons"
var
   n: inteiro
   x: real
inicio
   para n de 1 ate 3 faca
      escreval(n < 2, n <= 2, n = 2, n <> 2, n >= 2, n > 2)
   fimpara
   x <- 2.5
   escreval(x < 3, x <= 2, x = 2.5, x <> 2.5, 3 >= x, 2 > x)
   escreval(4 = 4.0, 0.1 * 3 = 0.3)
   escreval(falso < verdadeiro, verdadeiro <= falso, falso = falso)
fimalgoritmo
