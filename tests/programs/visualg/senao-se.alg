algoritmo "senao se on one line"
var
   n: inteiro
inicio
   para n de 1 ate 4 faca
      se n = 1 entao
         escreval("um")
      senao se n = 2 entao
         escreval("dois")
      senao se n <= 3 entao
         escreval("três")
      senao
         escreval("muitos")
      fimse
   fimpara
fimalgoritmo
