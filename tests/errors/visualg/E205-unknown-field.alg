algoritmo "unknown field"
tipo
   pessoa = registro
      nome: caractere
      idade: inteiro
   fimregistro
var
   p: pessoa
inicio
   p.idad <- 20
   p.altura <- 1.7
fimalgoritmo
