// A raiz quadrada como os babilônios a calculavam. Se um palpite é grande demais,
// numero / palpite é pequeno demais, e a média dos dois é um palpite melhor.
ALGORITMO
    DECLARE numero, palpite, anterior NUMERICO

    REPITA
        ESCREVA "Digite um número maior que 1:"
        LEIA numero
    ATE numero > 1

    palpite <- numero
    REPITA
        anterior <- palpite
        palpite <- (palpite + numero / palpite) / 2
        ESCREVA "Palpite: ", palpite
    ATE anterior - palpite < palpite / 1000000

    ESCREVA "Para conferir: ", raiz_quadrada(numero)
FIM_ALGORITMO.
