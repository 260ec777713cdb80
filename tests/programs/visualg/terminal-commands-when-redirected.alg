algoritmo "terminal commands when redirected"
dos
var
   s: caractere
inicio
   escreva("a")
   limpatela
   limpatela()
   mudacor("amarelo", "frente")
   mudacor("azul", "fundos")
   mudacor("xadrez", "frente")
   escreva("b")
   timer on
   timer 10000
   escreva("c")
   timer off
   // Neither takes a line of the input.
   pausa
   debug s = ""
   debug falso
   leia(s)
   escreval(s)
fimalgoritmo
