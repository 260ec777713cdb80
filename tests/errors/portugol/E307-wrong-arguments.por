ALGORITMO
DECLARE a, m[2,3] NUMERICO nomes[2] LITERAL
zere(nomes)
zere(m)
zere(a)
FIM_ALGORITMO.

SUB-ROTINA zere(v[2] NUMERICO)
v[1] <- 0
FIM_SUB_ROTINA zere
