algoritmo "spellings that the original refuses"
var
   nome: literal
   ok: lógico
início
   escreval(nome, ok)
fimalgoritmo
