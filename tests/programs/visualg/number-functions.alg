algoritmo "number functions"
var
   n: inteiro
inicio
   // These three give an integer here.
   n <- abs(-6) + quad(3) + int(2.9)
   escreval(n)
   escreval(abs(-1.5), quad(1.5), int(-2.9), int(5000000000.5))
   escreval(raizq(49), raizq(2), exp(2, 10), exp(9, 0.5))
   escreval(log(1000), logn(1), logn(10):8:5)
fimalgoritmo
