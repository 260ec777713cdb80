algoritmo "slips that the original passes over"
var
   n: inteiro;
inicio
   { a comment from Pascal }
   # and one from Python
   n <- (1 + 2));
   se n = 4 entao
      escreval("wrong")
   senao n vale outra coisa
      escreval(n)
   fimse do teste
fimalgoritmo
