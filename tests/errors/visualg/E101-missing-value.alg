algoritmo "teste"
var
   x, y: inteiro
inicio
   x <- y +
   para x de 1 ate faca
   fimpara
   se (x > 1) e (< 5) entao
   fimse
fimalgoritmo
