algoritmo "names like keywords"
var
   fim, resto, matriz, data, sexo, paradas, seno: inteiro
inicio
   fim <- 2
   resto <- 3
   matriz <- fim + resto
   data <- matriz * 2
   sexo <- data + 1
   paradas <- sexo + 1
   seno <- paradas + 1
   escreval(seno)
fimalgoritmo
