ALGORITMO
DECLARE riscado[500000] LOGICO
        rodada, n, multiplo, total NUMERICO
PARA rodada <- 1 ATE 25 FACA
INICIO
   PARA n <- 1 ATE 500000 FACA
      riscado[n] <- FALSO
   PARA n <- 2 ATE 500000 FACA
      SE NAO riscado[n] ENTAO
      INICIO
         total <- total + 1
         PARA multiplo <- 2 * n ATE 500000 FACA PASSO n
            riscado[multiplo] <- VERDADEIRO
      FIM
FIM
ESCREVA total
FIM_ALGORITMO.
