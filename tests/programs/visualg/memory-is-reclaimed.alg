algoritmo "memory is reclaimed"
var
   guardado, s: caractere
   i, total: inteiro

procedimento usa_um_vetor
var
   v: vetor [1..1000] de inteiro
inicio
   v[1000] <- v[1000] + 1
   total <- total + v[1000]
fimprocedimento

inicio
   guardado <- "primeiro " + numpcarac(1)
   para i de 1 ate 20000 faca
      s <- numpcarac(i) + " textos que, somados, passariam bastante do limite de memória"
      usa_um_vetor
   fimpara
   escreval(guardado, " ", copia(s, 1, 12), total)
fimalgoritmo
