algoritmo "situacao"
funcao situacao(nota: real): caractere
inicio
   se nota >= 7 entao
      retorne "aprovado"
   senao
      se nota <= 6 entao
         retorne "reprovado"
      fimse
   fimse
fimfuncao
inicio
   escreval(situacao(8))
fimalgoritmo
