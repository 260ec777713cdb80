ALGORITMO
DECLARE i, v[3], x NUMERICO
        frase, vazia LITERAL
        ok LOGICO
LEIA i, v[i], x, frase, vazia, ok
ESCREVA v[3], " ", x, " [", frase, "] [", vazia, "] ", ok
FIM_ALGORITMO.
