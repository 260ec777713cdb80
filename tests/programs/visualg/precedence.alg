algoritmo "precedence"
var
   n: inteiro
inicio
   n <- 5
   escreval(2 + 3 * 4, (2 + 3) * 4, 20 - 5 - 3, 48 / 4 / 2)
   escreval(17 \ 5 * 2, 2 * 17 % 5, 2 * 3 ^ 2)
   // Powers group from the left, and the sign binds tighter than they do.
   escreval(2 ^ 2 ^ 3, -n ^ 2, 1 - n ^ 2)
   escreval(verdadeiro ou falso e falso, nao falso e falso)
   escreval(verdadeiro xou verdadeiro ou verdadeiro)
   escreval(falso e verdadeiro = falso, n + 1 > n)
fimalgoritmo
