algoritmo "senao se on one line"
var
   n: inteiro
inicio
   se n > 0 entao
      escreval("positivo")
   senao se n < 0 entao
      escreval("negativo")
   fimse
fimalgoritmo
