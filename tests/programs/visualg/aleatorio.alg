algoritmo "aleatorio"
var
   n: inteiro
   x: real
   s: caractere
   b: logico

procedimento faixa
var
   i, menor, maior: inteiro
inicio
   menor <- 1000
   para i de 1 ate 3000 faca
      leia(n)
      se n < menor entao
         menor <- n
      fimse
      se n > maior entao
         maior <- n
      fimse
   fimpara
   escreval(menor, maior)
fimprocedimento

inicio
   // A drawn value is shown, as nobody typed it.
   aleatorio 7, 7
   leia(n)
   eco off
   aleatorio
   faixa
   aleatorio 5
   faixa
   aleatorio 20, 15
   faixa
   aleatorio on
   leia(x, s)
   escreval(x = int(x), compr(s), pos(s, maiusc(s)))
   aleatorio 0.25, 0.25, 2
   leia(x)
   // Logical values are still typed.
   leia(b)
   aleatorio off
   leia(n)
   escreval(x, b, n)
fimalgoritmo
