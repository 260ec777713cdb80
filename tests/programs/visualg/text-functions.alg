algoritmo "text functions"
var
   s: caractere
inicio
   s <- "Programação"
   escreval(compr(s), compr(""), " ", maiusc(s), " ", minusc("ÁGUA É 10"))
   escreval(copia(s, 4, 5), "|", copia(s, 9, 50), "|", copia(s, -3, 2), "|", copia(s; 6 / 2; 1))
   escreval("[", copia(s, 12, 1), copia(s, 2, 0), copia(s, 2, -1), "]")
   escreval(pos("ra", s), pos("ão", s), pos("pro", s), pos("", s))
fimalgoritmo
