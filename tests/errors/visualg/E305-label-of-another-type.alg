algoritmo "label of another type"
var
   opcao: inteiro
inicio
   escolha opcao
   caso "1"
      escreval("um")
   caso "2"
      escreval("dois")
   fimescolha
fimalgoritmo
