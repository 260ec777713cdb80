algoritmo "random functions"
var
   visto: vetor [0..3] de logico
   i, fora, altos: inteiro
   x: real
inicio
   para i de 1 ate 1000 faca
      visto[randi(4)] <- verdadeiro
      x <- rand
      se (x < 0) ou (x >= 1) entao
         fora <- fora + 1
      fimse
      se x >= 0.5 entao
         altos <- altos + 1
      fimse
   fimpara
   escreval(visto[0] e visto[1] e visto[2] e visto[3])
   escreval(fora, abs(altos - 500) < 100, randi(1), randi(0))
fimalgoritmo
