algoritmo "undeclared counter is reported once"
inicio
   para k de 1 ate 3 faca
      escreval(k, k * k)
   fimpara
fimalgoritmo
