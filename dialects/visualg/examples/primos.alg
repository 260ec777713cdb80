algoritmo "Números primos"
// O crivo de Eratóstenes: risca os múltiplos de cada primo, e o que sobra é primo.
const
   LIMITE = 100
   POR_LINHA = 10
var
   riscado: vetor [2..LIMITE] de logico
   n, multiplo, achados: inteiro
inicio
   para n de 2 ate LIMITE faca
      se nao riscado[n] entao
         escreva(n:4)
         achados <- achados + 1
         se achados % POR_LINHA = 0 entao
            escreval
         fimse
         // Os múltiplos menores que n * n já foram riscados por outros primos.
         para multiplo de n * n ate LIMITE passo n faca
            riscado[multiplo] <- verdadeiro
         fimpara
      fimse
   fimpara
   escreval
   escreval("Há", achados, " primos até", LIMITE, ".")
fimalgoritmo
