algoritmo "cobertos"
var n: inteiro
    r: caractere
inicio
   n <- 7
   r <- "s"
   se n > 0 entao
      escreval("positivo")
   senao
      se n = 5 entao
         escreval("cinco")
      fimse
   fimse
   escolha r
   caso "s", "n"
      escreval("minúscula")
   caso "S"
      escreval("maiúscula")
   fimescolha
fimalgoritmo
