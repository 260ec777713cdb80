algoritmo "zero step"
var
   i, salto: inteiro
inicio
   para i de 1 ate 10 passo salto faca
      escreval(i)
   fimpara
fimalgoritmo
