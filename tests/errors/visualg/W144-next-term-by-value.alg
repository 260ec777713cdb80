algoritmo "termos"
var i, termo: inteiro
procedimento proximo(t: inteiro)
inicio
   escreval(t)
   t <- 2 * t
fimprocedimento
inicio
   termo <- 1
   para i de 1 ate 3 faca
      proximo(termo)
   fimpara
fimalgoritmo
