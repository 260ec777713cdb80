algoritmo "fatoriais"
var
   n, produto: inteiro
inicio
   produto <- 1
   para n de 1 ate 13 faca
      produto <- produto * n
      se n % 4 = 1 entao
         escreval("fatorial de", n, " é", produto)
      fimse
   fimpara
fimalgoritmo
