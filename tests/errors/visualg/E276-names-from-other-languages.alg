algoritmo "emprestado"
var
   nome: cadeia
   n: int
   ok: logico
inicio
   ok <- true
   writeln(sqrt(16))
   printf("%d", n)
   escreval(pow(2, 3))
   delay(100)
fimalgoritmo
