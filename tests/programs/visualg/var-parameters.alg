algoritmo "var parameters"
tipo
   caixa = registro
      peso: inteiro
   fimregistro
var
   a, b: inteiro
   v: vetor [1..3] de inteiro
   c: caixa
   s: caractere

procedimento troca(var x, y: inteiro)
var
   guardado: inteiro
inicio
   guardado <- x
   x <- y
   y <- guardado
fimprocedimento

procedimento zera(var x: inteiro)
var
   nada: inteiro
inicio
   troca(x, nada)
   escreva(nada)
fimprocedimento

procedimento pluraliza(sufixo: caractere; var palavra: caractere)
inicio
   palavra <- palavra + sufixo
fimprocedimento

inicio
   a <- 1
   b <- 2
   troca(a, b)
   escreval(a, b)
   v[3] <- 30
   troca(v[3], c.peso)
   escreval(v[3], c.peso)
   zera(a)
   escreval(a)
   s <- "flor"
   pluraliza("es", s)
   escreval(s)
fimalgoritmo
