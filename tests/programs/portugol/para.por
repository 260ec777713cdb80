ALGORITMO
DECLARE i, limite, v[1] NUMERICO
limite <- 2
PARA i <- 1 ATE limite FACA
INICIO
    ESCREVA "volta ", i
    limite <- 9
    i <- 50
FIM
ESCREVA "a última atribuição fica: ", i
PARA i <- 9 ATE 0 FACA PASSO -4 ESCREVA i
ESCREVA "o último valor fica: ", i
PARA i <- 5 ATE 4 FACA ESCREVA "não conta para baixo"
PARA i <- 5 ATE 6 FACA PASSO 0 ESCREVA "não sai do lugar"
ESCREVA "sem voltas, nada muda: ", i
PARA i <- 1 ATE 5 / 2 FACA ESCREVA i
PARA v[1] <- 0.5 ATE 1 FACA PASSO 1 / 4 ESCREVA v[1]
FIM_ALGORITMO.
