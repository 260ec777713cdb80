ALGORITMO
DECLARE cubo[2,3,4], curto[2], longo[5], copia[5], i NUMERICO
cubo[2,3,4] <- 24
cubo[4 / 2, 0.5 * 2, 1] <- 13
ESCREVA cubo[2,3,4], " ", cubo[2,1,1], " ", cubo[1,3,4]
quadrados(curto, 2)
quadrados(longo, 5)
copia <- longo
longo[5] <- 0
ESCREVA curto[2], " ", copia[5]
FIM_ALGORITMO.

SUB-ROTINA quadrados(v[3], n NUMERICO)
PARA i <- 1 ATE n FACA v[i] <- i * i
FIM_SUB_ROTINA quadrados
