ALGORITMO
DECLARE antes, depois REGISTRO (x NUMERICO)
depois <- antes
depois.x <- 1
ESCREVA antes.x
FIM_ALGORITMO.
