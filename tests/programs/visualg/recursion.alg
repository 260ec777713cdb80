algoritmo "recursion"

funcao combinacoes(n, k: inteiro): inteiro
inicio
   se (k = 0) ou (k = n) entao
      retorne 1
   senao
      retorne combinacoes(n - 1, k - 1) + combinacoes(n - 1, k)
   fimse
fimfuncao

procedimento desce(n: inteiro)
var
   meu: vetor [1..1] de inteiro
inicio
   meu[1] <- n
   se n > 0 entao
      sobe(n - 1)
   fimse
   escreva(meu[1])
fimprocedimento

procedimento sobe(n: inteiro)
inicio
   escreva("*")
   desce(n)
fimprocedimento

funcao profundidade(n: inteiro): inteiro
inicio
   se n = 0 entao
      retorne 0
   senao
      retorne 1 + profundidade(n - 1)
   fimse
fimfuncao

inicio
   escreval(combinacoes(10, 4))
   desce(2)
   escreval
   escreval(profundidade(200000))
fimalgoritmo
