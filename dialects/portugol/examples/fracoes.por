// Soma duas frações, guardadas em registros, e simplifica o resultado.
ALGORITMO
    DECLARE parcela[2], soma REGISTRO (cima, baixo NUMERICO)
            i NUMERICO

    PARA i <- 1 ATE 2 FACA
    INICIO
        ESCREVA "Numerador e denominador da ", i, "ª fração:"
        LEIA parcela[i].cima, parcela[i].baixo
    FIM

    soma.cima <- parcela[1].cima * parcela[2].baixo + parcela[2].cima * parcela[1].baixo
    soma.baixo <- parcela[1].baixo * parcela[2].baixo
    ESCREVA "A soma é ", soma.cima, "/", soma.baixo, "."
    simplifique(soma.cima, soma.baixo)
    ESCREVA "Simplificada, fica ", soma.cima, "/", soma.baixo, "."
FIM_ALGORITMO.

// Os parâmetros passam por referência: quem chamou vê os novos valores.
SUB-ROTINA simplifique(cima, baixo NUMERICO)
    DECLARE divisor NUMERICO
    divisor <- mdc(cima, baixo)
    cima <- cima / divisor
    baixo <- baixo / divisor
FIM_SUB_ROTINA simplifique

// O máximo divisor comum, pelo método de Euclides. A sub-rotina chama a si mesma.
SUB-ROTINA mdc(a, b NUMERICO)
    SE b = 0 ENTAO
        RETORNE a
    RETORNE mdc(b, resto(a, b))
FIM_SUB_ROTINA mdc
