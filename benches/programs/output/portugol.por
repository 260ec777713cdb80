// tabuada
ALGORITMO
    DECLARE a, b NUMERICO
    PARA a <- 1 ATE 800 FACA
    INICIO
        PARA b <- 1 ATE 800 FACA
            ESCREVA a, " x ", b, " = ", a * b
    FIM
FIM_ALGORITMO.
