ALGORITMO
DECLARE índice, indice NUMÉRICO
PARA índice ← 1 ATÉ 2 FAÇA
INÍCIO
    SE NÃO (índice = 1) ENTÃO ESCREVA “depois ”, indice SENÃO saúde(“turma”, índice)
FIM
FIM ALGORITMO.

SUB-ROTINA saúde(quem LITERAL, vez NUMÉRICO)
ESCREVA “Sem fimalgoritmo.”
ESCREVA “Olá, ”, quem, “ ”, vez
FIM_SUBROTINA saúde
