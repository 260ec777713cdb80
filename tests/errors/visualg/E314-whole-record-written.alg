algoritmo "whole record written"
tipo
   ponto = registro
      x, y: real
   fimregistro
var
   p: ponto
inicio
   leia(p)
   escreval(p)
fimalgoritmo
