algoritmo "caixa"
var
   resposta: caractere
inicio
   resposta <- "s"
   escreval(resposta = "S", resposta <> "S", (resposta = "n") ou (resposta = "N"))
   resposta <- "SiM"
   escolha maiusc(resposta)
      caso "nao", "n"
         escreval("recusou")
      caso "sim"
         escreval("aceitou")
   fimescolha
fimalgoritmo
