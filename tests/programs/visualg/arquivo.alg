algoritmo "arquivo"
arquivo "arquivo.txt"
var
   nome: caractere
   a, b, c: real
inicio
   leia(nome, a)
   eco off
   // The keyboard takes over when the file ends.
   leia(b, c)
   escreval(nome, a + b + c)
fimalgoritmo
