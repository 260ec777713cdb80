algoritmo "comparisons without parentheses"
var
   n: inteiro
inicio
   para n de 1 ate 4 faca
      escreval(n > 1 e n < 4, n = 1 ou n = 2 e n > 9, (n > 2) e n + 1 < 5, nao n = 2)
   fimpara
fimalgoritmo
