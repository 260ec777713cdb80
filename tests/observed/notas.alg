algoritmo "notas"
var v: vetor[1..3] de real
    i, f: inteiro
    soma: real
    nome: caractere
funcao fat(n: inteiro): inteiro
inicio
   se n <= 1 entao
      retorne 1
   senao
      retorne n * fat(n - 1)
   fimse
fimfuncao
procedimento troca(var a, b: real)
var t: real
inicio
   t <- a
   a <- b
   b <- t
fimprocedimento
inicio
   escreva("Nome: ")
   leia(nome)
   soma <- 0
   para i de 1 ate 3 faca
      leia(v[i])
      soma <- soma + v[i]
   fimpara
   troca(v[1], v[3])
   f <- fat(3)
   escolha f
   caso 6
      escreval("Média de ", nome, ":", soma / 3)
   fimescolha
   v[f] <- 1
fimalgoritmo
