algoritmo "records"
tipo
   livro = registro
      titulo: caractere
      paginas, ano: inteiro
      lido: logico
   fimregistro
var
   a, b: livro
   estante: vetor [1..3] de livro
inicio
   a.titulo <- "Iracema"
   a.ano <- 1865
   // Assignment copies.
   b <- a
   a.titulo <- "Senhora"
   a.ano <- a.ano + 10
   escreval(a.titulo, a.ano, " ", b.titulo, b.ano)
   estante[2] <- a
   estante[3] <- estante[2]
   estante[2].lido <- verdadeiro
   escreval(estante[1].ano, estante[2].lido, estante[3].lido, estante[3].ano)
fimalgoritmo
