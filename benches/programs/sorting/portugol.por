// insercao
ALGORITMO
    DECLARE v[8001] NUMERICO
            i, j, semente, movimentos NUMERICO
    semente <- 7
    PARA i <- 1 ATE 8000 FACA
    INICIO
        semente <- resto(semente * 171 + 11, 30269)
        j <- i
        ENQUANTO v[j] > semente FACA
        INICIO
            v[j + 1] <- v[j]
            j <- j - 1
            movimentos <- movimentos + 1
        FIM
        v[j + 1] <- semente
    FIM
    ESCREVA movimentos
FIM_ALGORITMO.
