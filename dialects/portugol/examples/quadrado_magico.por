// Um quadrado mágico: toda linha, coluna e diagonal tem a mesma soma.
// Cada número fica acima e à direita do anterior; se a casa está ocupada, fica abaixo dele.
ALGORITMO
    DECLARE q[3, 3], linha, coluna, acima, direita, n NUMERICO

    linha <- 1
    coluna <- 2
    PARA n <- 1 ATE 9 FACA
    INICIO
        q[linha, coluna] <- n
        acima <- circular(linha - 1)
        direita <- circular(coluna + 1)
        SE q[acima, direita] = 0 ENTAO
        INICIO
            linha <- acima
            coluna <- direita
        FIM
        SENAO
            linha <- circular(linha + 1)
    FIM

    PARA linha <- 1 ATE 3 FACA
        ESCREVA q[linha, 1], " ", q[linha, 2], " ", q[linha, 3]
    ESCREVA "A soma mágica é ", q[1, 1] + q[2, 2] + q[3, 3], "."
FIM_ALGORITMO.

// Quem sai por um lado do quadrado entra pelo outro.
SUB-ROTINA circular(posicao NUMERICO)
    SE posicao < 1 ENTAO
        RETORNE 3
    SE posicao > 3 ENTAO
        RETORNE 1
    RETORNE posicao
FIM_SUB_ROTINA circular
