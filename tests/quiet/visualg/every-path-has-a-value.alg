algoritmo "caminhos"
var n, i, menor, pares, dobro, bonus: inteiro
    sinal, paridade, aviso: caractere
inicio
   leia(n)
   se n > 0 entao
      sinal <- "+"
   fimse
   se n <= 0 entao
      sinal <- "-"
   fimse
   escolha n % 2
   caso 0
      paridade <- "par"
      pares <- pares + 1
   caso 1
      paridade <- "ímpar"
   fimescolha
   se n > 5 entao
      dobro <- 2 * n
      aviso <- "grande"
   fimse
   se n > 5 entao
      escreval(dobro)
   fimse
   se n > 100 entao
      bonus <- 50
   fimse
   escreval(n + bonus)
   se aviso = "" entao
      escreval(sinal, paridade, pares)
   fimse
   para i de 1 ate 3 faca
      leia(n)
      se i = 1 entao
         menor <- n
      fimse
      se n < menor entao
         menor <- n
      fimse
   fimpara
   escreval(menor)
fimalgoritmo
