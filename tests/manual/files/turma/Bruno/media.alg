algoritmo "media"
var
   nota1, nota2, media: real
inicio
   leia(nota1, nota2)
   media <- (nota1 + nota2) / 2
   escreval("Média: ", meida:1:1)
fimalgoritmo
