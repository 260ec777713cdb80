algoritmo "teste"
inicio
   escolha 1
      escreval("nunca")
   caso 1
      escreval("um")
   fimescolha
fimalgoritmo
