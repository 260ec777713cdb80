algoritmo "statements that the original refuses"
inicio
   escreval("oi");
   repita
      escreval(“tchau”)
      interrompa
   fimrepita
fimalgoritmo
