ALGORITMO
DECLARE n NUMERICO
n <- 3
SE n > 5
    ENTAO ESCREVA "grande"
          ESCREVA "maior que cinco"
SE n >= 0 ENTAO
    SE n > 100 ENTAO
        ESCREVA "enorme"
SENAO
    ESCREVA "negativo"
FIM_ALGORITMO.
