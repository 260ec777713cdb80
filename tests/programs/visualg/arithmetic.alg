algoritmo "arithmetic"
var
   a, b: inteiro
   x: real
inicio
   a <- 17
   b <- 4
   x <- 0.5
   escreval(a + b, a - b, a * b, a / b)
   escreval(a + x, x - b, a * x, b / x)
   escreval(-a, +a, - -a, b * -b, -x)
   escreval(b ^ 2, b ^ x, b ^ -1, (-3) ^ 3, 0 ^ 0)
   escreval(3000000 * 3000000)
fimalgoritmo
