algoritmo "media"
var
   soma: inteiro
   media: real
inicio
   soma <- 15
   media <- soma \ 2
   escreval(media)
fimalgoritmo
