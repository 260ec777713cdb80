algoritmo
declare lado, area numerico
area <- lado * lado
lado <- 3
escreva area
fim_algoritmo
