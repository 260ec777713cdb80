algoritmo "functions"

funcao duzia: inteiro
inicio
   retorne 12
fimfuncao

funcao menor(a, b: real): real
inicio
   se a < b entao
      retorne a
   senao
      retorne b
   fimse
fimfuncao

funcao dobro(n: inteiro): real
inicio
   retorne 2 * n
fimfuncao

funcao grito(s: caractere): caractere
inicio
   retorne maiusc(s) + "!"
fimfuncao

funcao par(n: inteiro): logico
inicio
   retorne n % 2 = 0
fimfuncao

inicio
   escreval(duzia + duzia(), dobro(duzia) / 5)
   escreval(menor(menor(8, 2.5), menor(dobro(2), 3)))
   escreval(grito(grito("oi")), par(duzia))
fimalgoritmo
