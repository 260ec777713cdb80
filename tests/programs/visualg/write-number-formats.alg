algoritmo "write number formats"
var
   largura: inteiro
inicio
   escreval("[", 42:5, "][", -42:5, "][", 123456:2, "][", 42:7:2, "]")
   escreval("[", 2.71828:8:3, "][", 2.71828:4, "][", 9876.543:1:1, "]")
   // A width of zero or less cancels the decimals too.
   escreval("[", 42:0, "][", 2.71828:0:2, "][", 2.71828:-6:2, "][", 7.6:4:-1, "]")
   largura <- 5
   escreval("[", 0.3:largura + 1:largura - 2, "]")
fimalgoritmo
