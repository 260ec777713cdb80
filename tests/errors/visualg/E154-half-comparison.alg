algoritmo "exemplo"
var
   idade: inteiro
inicio
   idade <- 15
   se idade > 12 e < 18 entao
      escreval("adolescente")
   fimse
fimalgoritmo
