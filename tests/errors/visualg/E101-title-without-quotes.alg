algoritmo teste
inicio
fimalgoritmo
