algoritmo "Classificação"
// Registros e ordenação por inserção: a turma, da maior nota para a menor.
const
   MAXIMO = 40
tipo
   aluno = registro
      nome: caractere
      nota: real
   fimregistro
var
   turma: vetor [1..MAXIMO] de aluno
   novo: aluno
   total, i: inteiro

// Põe o novo aluno no seu lugar, empurrando para baixo os de nota menor.
procedimento inserir
var
   lugar: inteiro
inicio
   total <- total + 1
   lugar <- total
   enquanto lugar > 1 faca
      se turma[lugar - 1].nota >= novo.nota entao
         interrompa
      fimse
      turma[lugar] <- turma[lugar - 1]
      lugar <- lugar - 1
   fimenquanto
   turma[lugar] <- novo
fimprocedimento

inicio
   repita
      escreva("Nome (ou só Enter, para terminar): ")
      leia(novo.nome)
      se novo.nome <> "" entao
         escreva("Nota: ")
         leia(novo.nota)
         inserir
      fimse
   ate (novo.nome = "") ou (total = MAXIMO)

   escreval
   para i de 1 ate total faca
      escreval(i:2, "º ", turma[i].nome:12, turma[i].nota:5:1)
   fimpara
fimalgoritmo
