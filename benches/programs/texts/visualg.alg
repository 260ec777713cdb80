algoritmo "palindromo"
var
   frase, letra, ida, volta: caractere
   rodada, i, iguais: inteiro
inicio
   frase <- "socorram me subi no onibus em marrocos"
   para rodada de 1 ate 40000 faca
      ida <- ""
      volta <- ""
      para i de 1 ate compr(frase) faca
         letra <- copia(frase, i, 1)
         se letra <> " " entao
            ida <- ida + letra
            volta <- letra + volta
         fimse
      fimpara
      se ida = volta entao
         iguais <- iguais + 1
      fimse
   fimpara
   escreval(iguais)
fimalgoritmo
