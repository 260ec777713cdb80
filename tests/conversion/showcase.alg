algoritmo "boletim"
// Lê as notas de uma turma e mostra a situação de cada aluno.
const
   maximo = 40
tipo
   aluno = registro
      nome: caractere
      media: real
   fimregistro
var
   turma: vetor[1..maximo] de aluno
   total, i, aprovados: inteiro
   nota1, nota2: real // as duas provas

// A segunda prova vale o dobro.
funcao ponderada(a, b: real): real
inicio
   retorne (a + 2 * b) / 3
fimfuncao

procedimento mostra_conceito(media: real)
inicio
   escolha int(media)
      caso 9, 10
         escreval("ótimo")
      caso 6 ate 8
         escreval("bom")
      outrocaso
         escreval("insuficiente")
   fimescolha
fimprocedimento

inicio
   repita
      escreva("Quantos alunos? ")
      leia(total)
   ate (total >= 1) e (total <= maximo)

   para i de 1 ate total faca
      escreva("Nome e notas: ")
      leia(turma[i].nome, nota1, nota2)
      turma[i].media <- ponderada(nota1, nota2)
   fimpara

   // O relatório.
   para i de 1 ate total faca
      escreva(turma[i].nome, ": ", turma[i].media:4:1, " ")
      mostra_conceito(turma[i].media)
      se turma[i].media >= 6 entao
         aprovados <- aprovados + 1
      fimse
   fimpara
   escreval("Aprovados:", aprovados, " de", total)
fimalgoritmo
