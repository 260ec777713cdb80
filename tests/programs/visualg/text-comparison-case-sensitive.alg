algoritmo "text comparison with --case-sensitive"
inicio
   escreval("lousa" = "LOUSA", "lousa" = "lousa", "ana" < "Bia", "Zeca" < "bia")
fimalgoritmo
