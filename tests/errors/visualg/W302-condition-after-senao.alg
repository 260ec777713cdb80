algoritmo "situacao"
var
   media: real
inicio
   media <- 5
   se media >= 7 entao
      escreval("aprovado")
   senao (media < 7)
      escreval("reprovado")
   fimse
   se media >= 7 entao
      escreval("aprovado")
   senao escreval(media < 7)
   fimse
fimalgoritmo
