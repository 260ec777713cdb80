algoritmo "peneira"
const
   limite = 500000
var
   riscado: vetor[1..limite] de logico
   rodada, n, multiplo, total: inteiro
inicio
   para rodada de 1 ate 25 faca
      para n de 1 ate limite faca
         riscado[n] <- falso
      fimpara
      para n de 2 ate limite faca
         se nao riscado[n] entao
            total <- total + 1
            para multiplo de 2 * n ate limite passo n faca
               riscado[multiplo] <- verdadeiro
            fimpara
         fimse
      fimpara
   fimpara
   escreval(total)
fimalgoritmo
