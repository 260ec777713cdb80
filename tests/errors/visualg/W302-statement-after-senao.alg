algoritmo "statement after senao"
inicio
   se falso entao
      escreval("sim")
   senao escreval("não")
   fimse
fimalgoritmo
