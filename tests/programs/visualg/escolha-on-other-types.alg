algoritmo "escolha on other types"

procedimento classifica(s: caractere)
inicio
   escolha s
   caso "sim", "S"
      escreval(s, ": aceito")
   caso "a" ate "f"
      escreval(s, ": começo")
   outrocaso
      escreval(s, ": outro")
   fimescolha
fimprocedimento

inicio
   classifica("SIM")
   classifica("s")
   classifica("Dado")
   classifica("talvez")
   escolha 7.5
   caso 7
      escreval("wrong")
   caso 7.1 ate 8
      escreval("entre")
   fimescolha
   escolha verdadeiro
   caso 1 > 2
      escreval("wrong")
   caso 2 > 1
      escreval("segundo")
   fimescolha
fimalgoritmo
