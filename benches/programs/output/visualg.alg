algoritmo "tabuada"
var
   a, b: inteiro
inicio
   para a de 1 ate 800 faca
      para b de 1 ate 800 faca
         escreval(a, " x", b, " =", a * b)
      fimpara
   fimpara
fimalgoritmo
