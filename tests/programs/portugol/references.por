ALGORITMO
DECLARE x, v[2] NUMERICO
        r REGISTRO (campo NUMERICO)
some_um(x) some_um((x)) some_um(v[2]) some_um(r.campo)
ESCREVA x, " ", v[2], " ", r.campo
some_um(x + 0) some_um(+x) some_um(7)
ESCREVA x
o_mesmo(x, x)
FIM_ALGORITMO.

SUB-ROTINA some_um(n NUMERICO)
n <- n + 1
FIM_SUB_ROTINA some_um

SUB-ROTINA o_mesmo(a, b NUMERICO)
a <- 30
ESCREVA b, " ", x
FIM_SUB_ROTINA O_MESMO
