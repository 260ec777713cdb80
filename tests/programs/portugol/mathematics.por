ALGORITMO
ESCREVA arredonda(4.5), " ", arredonda(-4.5), " ", arredonda(-4.51), " ", arredonda(-0.2)
ESCREVA arredonda(0.49999999999999994), " ", arredonda(8000000000.5)
ESCREVA parte_inteira(4.9), " ", parte_inteira(-4.1)
ESCREVA resto(17, 5), " ", resto(-17, 5), " ", resto(17, -5), " ", resto(5.25, 2)
ESCREVA potencia(2, 40), " ", potência(4, -0.5), " ", POTENCIA(0, 0)
ESCREVA raiz_quadrada(6.25), " ", raiz_enesima(3, 125), " ", seno(0), " ", cosseno(0)
FIM_ALGORITMO.
