// An index is the counter's value, even when the body changes it or the step is a fraction.
ALGORITMO
DECLARE v[6], i, k NUMERICO
PARA i <- 1 ATE 6 FACA
    v[i] <- 10 * i
PARA i <- 1 ATE 2 FACA
INICIO
    k <- i
    i <- i + 3
    ESCREVA v[i], " ", v[i + 1]
    i <- k
FIM
PARA i <- 0.5 ATE 1 FACA PASSO 0.5
    SE i = 1 ENTAO
        ESCREVA v[i]
PARA i <- 0 ATE -1 FACA PASSO -1
    ESCREVA v[i + 2]
FIM_ALGORITMO.
