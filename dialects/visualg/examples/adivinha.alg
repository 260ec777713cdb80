algoritmo "Adivinha"
// Busca binária: cada resposta descarta metade dos números, e sete palpites bastam.
var
   menor, maior, palpite, tentativas: inteiro
   resposta: caractere
   acertou: logico
inicio
   escreval("Pense em um número de 1 a 100.")
   menor <- 1
   maior <- 100
   acertou <- falso
   repita
      palpite <- (menor + maior) \ 2
      escreva("É", palpite, "? (maior, menor ou sim) ")
      leia(resposta)
      tentativas <- tentativas + 1
      escolha maiusc(resposta)
         caso "MAIOR"
            menor <- palpite + 1
         caso "MENOR"
            maior <- palpite - 1
         caso "SIM"
            acertou <- verdadeiro
         outrocaso
            escreval("Não entendi.")
            tentativas <- tentativas - 1
      fimescolha
   ate acertou ou (menor > maior)

   se acertou entao
      escreval("Acertei na tentativa", tentativas, "!")
   senao
      escreval("Nenhum número combina com essas respostas.")
   fimse
fimalgoritmo
