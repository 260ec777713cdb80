algoritmo "condition as a label"
var
   idade: inteiro
inicio
   escolha idade
   caso idade > 17
      escreval("adulto")
   fimescolha
fimalgoritmo
