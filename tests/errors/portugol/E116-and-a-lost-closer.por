algoritmo
declare n numerico
enquanto (n + 1 < 3 faca
  n <- n + 1
escreva n
.
