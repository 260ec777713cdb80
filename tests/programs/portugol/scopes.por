ALGORITMO
DECLARE var LITERAL
var <- "global"
esconde() esconde()
FIM_ALGORITMO.

SUB-ROTINA esconde()
DECLARE VAR LITERAL
ESCREVA "começa vazia: [", var, "]"
var <- "local"
mostra()
FIM_SUB_ROTINA esconde

SUB-ROTINA mostra()
ESCREVA var
FIM_SUB_ROTINA mostra
