algoritmo "teste"
x: inteiro
inicio
fimalgoritmo
