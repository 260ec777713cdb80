// Os dois últimos dígitos de um CPF são calculados a partir dos nove primeiros.
// É assim que um formulário percebe um erro de digitação.
ALGORITMO
    DECLARE digitos[11], numero, i NUMERICO

    ESCREVA "Os nove primeiros dígitos do CPF, sem pontos:"
    LEIA numero
    PARA i <- 9 ATE 1 FACA PASSO -1
    INICIO
        digitos[i] <- resto(numero, 10)
        numero <- parte_inteira(numero / 10)
    FIM

    digitos[10] <- verificador(digitos, 9)
    digitos[11] <- verificador(digitos, 10)
    ESCREVA "Este CPF termina em ", digitos[10], digitos[11], "."
FIM_ALGORITMO.

// O dígito que vem depois dos n primeiros. Os pesos descem de n + 1 até 2.
SUB-ROTINA verificador(d[11], n NUMERICO)
    DECLARE soma, i NUMERICO
    PARA i <- 1 ATE n FACA
        soma <- soma + d[i] * (n + 2 - i)
    SE resto(soma, 11) < 2 ENTAO
        RETORNE 0
    RETORNE 11 - resto(soma, 11)
FIM_SUB_ROTINA verificador
