algoritmo "ordenar"
var
   v: vetor[1..5] de inteiro
   i, j: inteiro

procedimento trocar(var a, b: inteiro)
var
   guardado: inteiro
inicio
   guardado <- a
   a <- b
   b <- guardado
fimprocedimento

funcao avancar(var contador: inteiro; quanto: inteiro): inteiro
inicio
   quanto <- quanto + 1
   contador <- contador + quanto
   retorne contador
fimfuncao

inicio
   para i de 1 ate 5 faca
      v[i] <- (i * 7) % 5
   fimpara
   para i de 1 ate 4 faca
      para j de 1 ate 5 - i faca
         se (v[j] > v[j + 1]) entao
            trocar(v[j], v[j + 1])
         fimse
      fimpara
   fimpara
   i <- 1
   j <- 5
   trocar(v[i], v[j])
   escreval("avanço", v[2] + avancar(v[2], j), " passo", j)
   para i de 1 ate 5 faca
      escreval("posição", i, " vale", v[i])
   fimpara
fimalgoritmo
