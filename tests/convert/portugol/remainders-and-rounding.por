ALGORITMO
DECLARE x NUMERICO
x <- -7.5
ESCREVA resto(x, 2), " ", arredonda(x), " ", parte_inteira(x), " ", raiz_enesima(2, 9)
ESCREVA "v[", dobro(2), "] = ", x
FIM_ALGORITMO.

SUB-ROTINA dobro(n NUMERICO)
RETORNE 2 * n
FIM_SUB_ROTINA dobro
