algoritmo "wrong operand"
var
   n: inteiro
   s: caractere
inicio
   escreval(nao n)
   escreval(-s)
fimalgoritmo
