algoritmo "rotinas no meio dos comandos"
inicio
   escreval(dobro(2))
   funcao dobro(n: inteiro): inteiro
   inicio
      retorne 2 * n
   fimfuncao
   escreval(dobro(5))
fimalgoritmo
