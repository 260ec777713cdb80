ALGORITMO
    DECLARE alunos[2] REGISTRO (nome LITERAL nota NUMERICO)
            i NUMERICO
    PARA i <- 1 ATE 2 FACA
    INICIO
        LEIA alunos[i].nome
        alunos[i].nota <- 5 * i
    FIM
    dobrar(alunos[1].nota)
    SE alunos[1].nota = alunos[2].nota ENTAO
        ESCREVA "empate"
FIM_ALGORITMO
SUB-ROTINA dobrar(x NUMERICO)
    x <- 2 * x
FIM_SUB_ROTINA dobrar
