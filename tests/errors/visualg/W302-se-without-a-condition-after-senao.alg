algoritmo "teste"
var
   x, y: inteiro
inicio
   se x > 1 entao
      escreval("sim")
   senao se
      escreval("não")
   fimse
fimalgoritmo
