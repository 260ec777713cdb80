algoritmo "encoding"
var
   preço: real
   nome: caractere
inicio
   // Um comentário até o fim da linha
   leia(nome)
   preço <- 2.5
   se nÃ£o (nome <> "maÃ§Ã£") entÃ£o
      escreval(nome, compr(nome), ":", preÃ§o, " â‚¬")
   fimse
fimalgoritmo
