algoritmo "retorne leaves the function"

funcao menor_divisor(n: inteiro): inteiro
var
   d: inteiro
inicio
   para d de 2 ate n - 1 faca
      se n % d = 0 entao
         retorne d
      fimse
   fimpara
   retorne n
   escreval("wrong")
fimfuncao

inicio
   escreval(menor_divisor(45), menor_divisor(13))
fimalgoritmo
