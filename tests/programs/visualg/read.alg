algoritmo "read"
var
   n: inteiro
   x: real
   s: caractere
   b: logico
   i: inteiro
inicio
   para i de 1 ate 3 faca
      leia(n, x, s, b)
      escreval(n, x, " [", s, "]", b)
   fimpara
   leia()
fimalgoritmo
