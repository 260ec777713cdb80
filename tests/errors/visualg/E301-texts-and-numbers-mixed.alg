algoritmo "texts and numbers mixed"
var
   n: inteiro
   s: caractere
   ok: logico
inicio
   n <- "7"
   n <- s
   s <- 7
   s <- n
   ok <- "verdadeiro"
fimalgoritmo
