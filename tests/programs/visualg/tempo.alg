algoritmo "tempo"
var
   pausa_curta: inteiro
inicio
   pausa_curta <- 5
   tempo 500
   escreval("um")
   TEMPO pausa_curta * 2
   tempo(100)
   tempo off
   escreval("dois")
fimalgoritmo
