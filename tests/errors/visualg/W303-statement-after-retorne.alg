algoritmo "statement after retorne"

funcao sinal(n: inteiro): inteiro
inicio
   se n < 0 entao
      retorne -1
   fimse
   retorne 1
fimfuncao

inicio
   escreval(sinal(-5))
fimalgoritmo
