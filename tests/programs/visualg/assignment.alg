algoritmo "assignment"
var
   a, b: inteiro
   x: real
   s, t: caracter
   ok: logico
inicio
   a <- 7
   b := a + 1
   x <- a
   a <- 0
   escreval(a, b, x / 2)
   s <- "giz"
   t <- s
   s <- s + "!"
   escreval(s, " ", t)
   ok <- b > a
   escreval(ok)
   // The target is also an operand, on either side.
   a <- 3
   a <- b - a
   b <- (b + 1) * b
   escreval(a, b)
fimalgoritmo
