algoritmo "file outside the folder"
arquivo "../notas.txt"
var
   n: inteiro
inicio
   leia(n)
fimalgoritmo
