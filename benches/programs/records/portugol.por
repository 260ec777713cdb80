// bolas
ALGORITMO
    DECLARE bolas[1000] REGISTRO (posicao, velocidade NUMERICO)
            instante, i, batidas NUMERICO
    PARA i <- 1 ATE 1000 FACA
    INICIO
        bolas[i].posicao <- i
        bolas[i].velocidade <- resto(i, 7) + 1
    FIM
    PARA instante <- 1 ATE 8000 FACA
    INICIO
        PARA i <- 1 ATE 1000 FACA
        INICIO
            bolas[i].posicao <- bolas[i].posicao + bolas[i].velocidade
            SE bolas[i].posicao < 0 OU bolas[i].posicao > 1000 ENTAO
            INICIO
                bolas[i].velocidade <- -bolas[i].velocidade
                batidas <- batidas + 1
            FIM
        FIM
    FIM
    ESCREVA batidas
FIM_ALGORITMO.
