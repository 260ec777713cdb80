algoritmo "text comparison"
inicio
   escreval("lousa" = "LOUSA", "lousa" <> "Lousa", "ana" < "Bia", "Zeca" > "bia")
   escreval("giz" < "gizes", "" < "a", "giz" = "giz ", "10" < "9")
   escreval("pé" = "pe", "ética" > "zebra")
fimalgoritmo
