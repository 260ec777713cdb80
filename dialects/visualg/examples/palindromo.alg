algoritmo "Palíndromo"
// Funções e textos: a frase é a mesma de trás para a frente?
var
   frase, letras: caractere

// Devolve só as letras do texto, em maiúsculas e sem acentos.
funcao so_letras(texto: caractere): caractere
var
   letra, resultado: caractere
   i, acento: inteiro
inicio
   resultado <- ""
   para i de 1 ate compr(texto) faca
      letra <- maiusc(copia(texto, i, 1))
      acento <- pos(letra, "ÁÀÂÃÉÊÍÓÔÕÚÇ")
      se acento > 0 entao
         letra <- copia("AAAAEEIOOOUC", acento, 1)
      fimse
      se (letra >= "A") e (letra <= "Z") entao
         resultado <- resultado + letra
      fimse
   fimpara
   retorne resultado
fimfuncao

funcao invertido(texto: caractere): caractere
var
   resultado: caractere
   i: inteiro
inicio
   resultado <- ""
   para i de compr(texto) ate 1 passo -1 faca
      resultado <- resultado + copia(texto, i, 1)
   fimpara
   retorne resultado
fimfuncao

inicio
   escreva("Frase: ")
   leia(frase)
   letras <- so_letras(frase)
   escreval("Na ida:   ", letras)
   escreval("Na volta: ", invertido(letras))
   se letras = invertido(letras) entao
      escreval("É um palíndromo.")
   senao
      escreval("Não é um palíndromo.")
   fimse
fimalgoritmo
