algoritmo "structured parameters"
tipo
   conta = registro
      saldo: real
   fimregistro
var
   v: vetor [1..2] de inteiro
   c: conta

procedimento por_valor(w: vetor [1..2] de inteiro; d: conta)
inicio
   w[1] <- w[1] + 1
   d.saldo <- d.saldo + 1
   escreval(w[1], d.saldo)
fimprocedimento

procedimento por_referencia(var w: vetor [1..2] de inteiro; var d: conta)
inicio
   w[1] <- 5
   d.saldo <- 0.5
fimprocedimento

inicio
   por_referencia(v, c)
   por_valor(v, c)
   escreval(v[1], c.saldo)
fimalgoritmo
