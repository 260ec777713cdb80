algoritmo "bolas"
tipo
   bola = registro
      posicao, velocidade: inteiro
   fimregistro
var
   bolas: vetor[1..1000] de bola
   instante, i, batidas: inteiro
inicio
   para i de 1 ate 1000 faca
      bolas[i].posicao <- i
      bolas[i].velocidade <- i % 7 + 1
   fimpara
   para instante de 1 ate 8000 faca
      para i de 1 ate 1000 faca
         bolas[i].posicao <- bolas[i].posicao + bolas[i].velocidade
         se (bolas[i].posicao < 0) ou (bolas[i].posicao > 1000) entao
            bolas[i].velocidade <- -bolas[i].velocidade
            batidas <- batidas + 1
         fimse
      fimpara
   fimpara
   escreval(batidas)
fimalgoritmo
