algoritmo "usos"
var
   medida, nota1, lado_a, lado_b: inteiro
   salario: real
inicio
   media <- medida / 2
   nomes[1] <- "Ana"
   nota2 <- 7
   escreval(lado_c)
   salarios <- 10
   escreval(salarios)
fimalgoritmo
