algoritmo "vectors"
var
   a, b: vetor [1..4] de inteiro
   nomes: vetor [0..1] de caractere
   marcas: vetor [10..10] de logico
   saldo: vetor [-2..2] de real
   i: inteiro
inicio
   para i de 1 ate 4 faca
      a[i] <- 5 - i
      b[i] <- i * i
   fimpara
   escreval(a[1], a[4], b[a[2]], b[a[b[2]] + 1])
   nomes[0] <- "zero"
   nomes[1] <- nomes[0] + " e um"
   escreval(nomes[1])
   marcas[10] <- nao marcas[10]
   saldo[-2] <- 3
   escreval(marcas[10], saldo[-2] / 2, saldo[2])
fimalgoritmo
