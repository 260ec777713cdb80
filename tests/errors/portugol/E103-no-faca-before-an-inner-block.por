algoritmo
declare n numerico
enquanto n < 2 faca
inicio
  enquanto n < 2
  inicio
    n <- n + 1
  fim
fim
fim_algoritmo.
