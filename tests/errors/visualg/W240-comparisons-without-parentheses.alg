algoritmo "comparisons without parentheses"
var
   idade: inteiro
inicio
   idade <- 15
   se idade >= 13 e idade <= 19 entao
      escreval("adolescente")
   fimse
fimalgoritmo
