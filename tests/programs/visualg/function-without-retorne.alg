algoritmo "function without retorne"

funcao dobro_se_positivo(n: inteiro): inteiro
inicio
   se n > 0 entao
      retorne 2 * n
   fimse
fimfuncao

funcao nada: caractere
inicio
fimfuncao

inicio
   // Nothing is left over from the call before.
   escreval(dobro_se_positivo(4), dobro_se_positivo(-4), "[", nada, "]")
fimalgoritmo
