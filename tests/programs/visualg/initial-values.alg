algoritmo "initial values"
tipo
   ficha = registro
      nome: caractere
      idade: inteiro
   fimregistro
var
   n: inteiro
   x: real
   s: caractere
   b: logico
   v: vetor [1..2] de real
   f: ficha
inicio
   escreval(n, x, "[", s, "]", b)
   escreval(v[1], v[2], "[", f.nome, "]", f.idade)
fimalgoritmo
