algoritmo "teste"
var
   x, y: inteiro
inicio
   agora vem a conta
   -- e depois o resultado
fimalgoritmo
