algoritmo "nested records"
tipo
   ponto = registro
      x, y: inteiro
   fimregistro
   trio = vetor [1..3] de ponto
   figura = registro
      nome: caractere
      centro: ponto
      vertices: trio
   fimregistro
var
   f, g: figura
inicio
   f.nome <- "triângulo"
   f.centro.y <- 4
   f.vertices[3] <- f.centro
   f.vertices[3].x <- 9
   g <- f
   f.vertices[3].y <- -1
   escreval(g.nome, g.centro.x, g.vertices[3].x, g.vertices[3].y, f.vertices[3].y)
fimalgoritmo
