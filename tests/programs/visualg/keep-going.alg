algoritmo "keep going"
var
   n: inteiro
inicio
   se n > 0 entao
      n <- "texto"
      desconhecido(n)
      escreval(n +)
   fimse
   escreval("chegou ao fim")
fimalgoritmo
