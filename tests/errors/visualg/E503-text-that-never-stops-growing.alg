algoritmo "text that never stops growing"
var
   s: caractere
inicio
   s <- "eco"
   enquanto verdadeiro faca
      s <- s + s
   fimenquanto
fimalgoritmo
