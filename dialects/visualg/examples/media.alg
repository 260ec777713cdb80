algoritmo "Média do aluno"
// Um primeiro programa: lê, calcula, decide e escreve.
var
   nome: caractere
   nota1, nota2, media: real
inicio
   escreva("Nome: ")
   leia(nome)
   escreva("Primeira nota: ")
   leia(nota1)
   escreva("Segunda nota: ")
   leia(nota2)

   media <- (nota1 + nota2) / 2
   escreval("A média de ", nome, " é ", media:1:1, ".")
   se media >= 6 entao
      escreval("Passou!")
   senao
      escreval("Ficou de recuperação.")
   fimse
fimalgoritmo
