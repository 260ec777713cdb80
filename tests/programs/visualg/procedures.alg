algoritmo "procedures"
var
   n: inteiro

procedimento traco
inicio
   escreva("-")
fimprocedimento

procedimento ponto()
inicio
   escreva(".")
fimprocedimento

procedimento mostra(a, b: inteiro; rotulo: caractere; x: real)
inicio
   a <- a + b
   escreval(rotulo, a, x / 2)
fimprocedimento

inicio
   traco
   traco()
   ponto
   ponto()
   escreval
   n <- 1
   mostra(n, 2, "soma", n)
   escreval(n)
   // A real given for an integer parameter is truncated.
   mostra(5.9, -1.9, "corte", 3)
fimalgoritmo
