algoritmo "declarations that the original refuses"
tipo
   trio = vetor [1..3] de inteiro
   caixa = registro
      lados: trio
   fimregistro
var
   cubo: vetor [1..2, 1..2, 1..2] de inteiro
   saldo: vetor [-1..1] de real
   c: caixa

procedimento mostra(d: caixa)
inicio
   escreval(d.lados[1])
fimprocedimento

inicio
   mostra(c)
   escreval(cubo[1, 1, 1], saldo[0])
fimalgoritmo
