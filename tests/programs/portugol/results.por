ALGORITMO
ESCREVA par(10), " ", nome(2), " ", 2 * triangular(4) + 1
ESCREVA primeiro_multiplo(7, 30), " ", talvez(FALSO)
triangular(1)
RETORNE 0
ESCREVA "o programa principal continua"
FIM_ALGORITMO.

SUB-ROTINA par(n NUMERICO)
SE n > 0 ENTAO RETORNE impar(n - 1)
RETORNE VERDADEIRO
FIM_SUB_ROTINA par

SUB-ROTINA impar(n NUMERICO)
SE n > 0 ENTAO RETORNE par(n - 1)
RETORNE FALSO
FIM_SUB_ROTINA impar

SUB-ROTINA nome(n NUMERICO)
SE n = 1 ENTAO RETORNE "um" SENAO RETORNE "outro"
FIM_SUB_ROTINA nome

SUB-ROTINA triangular(n NUMERICO)
SE n > 0 ENTAO RETORNE triangular(n - 1) + n
RETORNE 0
FIM_SUB_ROTINA triangular

SUB-ROTINA primeiro_multiplo(fator, desde NUMERICO)
ENQUANTO VERDADEIRO FACA
INICIO
    SE resto(desde, fator) = 0 ENTAO RETORNE desde
    desde <- desde + 1
FIM
FIM_SUB_ROTINA primeiro_multiplo

SUB-ROTINA talvez(responde LOGICO)
SE responde ENTAO RETORNE 5
FIM_SUB_ROTINA talvez
