algoritmo "reals in para and as an index"
var
   x: real
   i: inteiro
   v: vetor [1..10] de inteiro
inicio
   para x de 1 ate 10 faca
      escreval(v[x])
   fimpara
   para i de 1 ate 10 / 2 faca
      escreval(i:x)
   fimpara
fimalgoritmo
