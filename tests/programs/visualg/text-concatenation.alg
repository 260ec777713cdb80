algoritmo "text concatenation"
var
   s, antes, outro: caractere
   i: inteiro
inicio
   para i de 1 ate 3 faca
      antes <- s
      s <- s + numpcarac(i)
   fimpara
   // Growing one text leaves alone the others that it began like.
   outro <- antes + "x"
   escreval(antes, " ", s, " ", outro)
   s <- "<" + s + s + ">"
   escreval(s + "")
   escreval("c:\novo\texto // inteiro")
fimalgoritmo
