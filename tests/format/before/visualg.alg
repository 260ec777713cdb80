Algoritmo   "Notas"
// Autor: Ana
Tipo
aluno=Registro
nome:Caractere
      nota : Real
FimRegistro
Var turma:vetor[1..3,-1..1]de aluno // a turma
  i,Total:INTEIRO   // contadores
// A média de duas notas.
Funcao media(a,b:real;VAR n:inteiro):real
Inicio


RETORNE(a+b)/2
FimFuncao
Inicio
        PARA i DE 3 ATÉ 1 PASSO - 1 FAÇA
  LEIA (turma[i,0].nota);
  SE NAO(i>1)E(Total<>-2)ENTAO
  EscrevaL("Nota:  ",turma[ i,0 ].nota : 5 : 1))
  // ainda no se
  SENAO SE i=2 ENTAO
  Total:=Total+1



  Total<-Total*2
  SENAO:
  { outro comentário }
  FIMSE
 FIMPARA
escolha i
caso 1,2 ate 4
repita
i<-i-1
ate i<0
// os demais
outrocaso
enquanto i<9 faca
interrompa
fimenquanto

fimescolha
FimAlgoritmo

   Este TEXTO   fica
como está.
