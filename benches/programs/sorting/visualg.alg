algoritmo "insercao"
var
   v: vetor[0..8000] de inteiro
   i, j, semente, movimentos: inteiro
inicio
   semente <- 7
   para i de 1 ate 8000 faca
      semente <- (semente * 171 + 11) % 30269
      j <- i
      enquanto v[j - 1] > semente faca
         v[j] <- v[j - 1]
         j <- j - 1
         movimentos <- movimentos + 1
      fimenquanto
      v[j] <- semente
   fimpara
   escreval(movimentos)
fimalgoritmo
