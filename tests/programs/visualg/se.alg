algoritmo "se"
var
   n: inteiro
inicio
   para n de -1 ate 2 faca
      se n < 0 entao
         escreva("negativo")
      senao
         se n = 0 entao
            escreva("zero")
         senao
            escreva("positivo")
         fimse
      fimse
      se n % 2 = 0 entao
         escreva(" par")
      fimse
      se n > 5 entao
      senao
         escreval(".")
      fimse
   fimpara
fimalgoritmo
