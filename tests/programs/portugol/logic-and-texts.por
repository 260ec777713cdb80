ALGORITMO
DECLARE p LOGICO
        s LITERAL
ESCREVA p, " [", s, "] ", NAO p = VERDADEIRO
ESCREVA VERDADEIRO OU FALSO E FALSO, " ", 1 < 2 = 3 < 4
ESCREVA "giz" = "GIZ", " ", "Z" < "a", " ", "qua" + "dro", " a\nb // c"
p <- eco(FALSO) E eco(VERDADEIRO)
p <- eco(VERDADEIRO) OU eco(FALSO)
FIM_ALGORITMO.

SUB-ROTINA eco(valor LOGICO)
ESCREVA "avaliou ", valor
RETORNE valor
FIM_SUB_ROTINA eco
