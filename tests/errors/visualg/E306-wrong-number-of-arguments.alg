algoritmo "wrong number of arguments"

procedimento sauda(nome: caractere)
inicio
   escreval("Olá, ", nome)
fimprocedimento

inicio
   sauda
   sauda("Ana", "Rui")
   escreval(exp(2))
fimalgoritmo
