algoritmo "encoding"
var
   preço: real
   nome: caractere
inicio
   // Um comentário até o fim da linha
   leia(nome)
   preço <- 2.5
   se não (nome <> "maçã") então
      escreval(nome, compr(nome), ":", preço, " €")
   fimse
fimalgoritmo
