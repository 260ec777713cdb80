algoritmo "parecidos"
const TAMANHO = 1
var
   i, soma, maior, anterior, passos, lido: inteiro
   pausa_final: caractere
   metade: real

procedimento avancar
inicio
   passos <- passos + 1
fimprocedimento

procedimento ler(var destino: inteiro)
inicio
   leia(destino)
fimprocedimento

// Os testes cobrem todas as notas, fora de ordem.
funcao conceito(nota: real): caractere
inicio
   se (nota >= 5) e (nota < 7) entao
      retorne "B"
   senao
      se nota < 5 entao
         retorne "C"
      senao
         se nota >= 7 entao
            retorne "A"
         fimse
      fimse
   fimse
fimfuncao

funcao menor(a, b: inteiro): inteiro
inicio
   se a < b entao
      retorne a
   senao
      se b <= a entao
         retorne b
      fimse
   fimse
fimfuncao

inicio
   // Somas, máximos e valores da volta anterior contam com o zero inicial.
   para i de 3 ate 1 passo -1 faca
      soma <- soma + i
      se i > maior entao
         maior <- i
      fimse
      escreval(anterior)
      anterior <- i
   fimpara
   para i de 1 ate TAMANHO - 1 faca
      escreval(i)
   fimpara
   enquanto passos < 3 faca
      avancar
   fimenquanto
   repita
      ler(lido)
   ate lido > 0
   enquanto soma > 0 faca
      interrompa
   fimenquanto
   metade <- soma * 10 \ 2
   escreval(conceito(metade), menor(soma, maior))
   leia(pausa_final)
fimalgoritmo
