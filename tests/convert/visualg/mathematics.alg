algoritmo "contas"
var
   n: inteiro
   x: real

funcao fatorial(k: inteiro): inteiro
inicio
   se k <= 1 entao
      retorne 1
   senao
      retorne k * fatorial(k - 1)
   fimse
fimfuncao

inicio
   n <- -7
   x <- -0.5
   escreval(n \ 2, n \ 2 \ 2, n % 2, int(n / 2), abs(x), quad(n), fatorial(5) + 1)
   escreval(log(1000), logn(50):9:5, tan(x):9:5, arctan(n):9:5, arcsen(x):9:5, arccos(x):9:5)
fimalgoritmo
