// Um primeiro programa: lê, calcula, decide e escreve.
// O etanol rende 70% do que rende a gasolina. Com qual vale a pena abastecer?
ALGORITMO
    DECLARE etanol, gasolina, porcentagem NUMERICO

    ESCREVA "Preço do litro de etanol:"
    LEIA etanol
    ESCREVA "Preço do litro de gasolina:"
    LEIA gasolina

    porcentagem <- arredonda(100 * etanol / gasolina)
    ESCREVA "O etanol custa ", porcentagem, "% do preço da gasolina."
    SE porcentagem < 70 ENTAO
        ESCREVA "Abasteça com etanol."
    SENAO SE porcentagem > 70 ENTAO
        ESCREVA "Abasteça com gasolina."
    SENAO
        ESCREVA "Tanto faz."
FIM_ALGORITMO.
