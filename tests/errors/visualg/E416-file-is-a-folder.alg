algoritmo "file is a folder"
arquivo "."
var
   n: inteiro
inicio
   leia(n)
fimalgoritmo
