ALGORITMO
ESCREVA 9 / 2, " ", 1.25 * 4, " ", 007, " ", 0 * -2.5
ESCREVA 2 / 3, " ", 1.1 + 2.2, " ", 1 / 80000
ESCREVA 65536 * 65536, " ", 5000000000, " ", potencia(10, 15)
ESCREVA 2 + 3 * 4, " ", 10-4-3, " ", - -2, " ", 24 / 4 / 2
FIM_ALGORITMO.
