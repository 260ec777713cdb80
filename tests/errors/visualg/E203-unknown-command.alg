algoritmo "unknown command"
var
   x: real
inicio
   escrevaln("raiz")
   x <- raiz(2)
   desenha
fimalgoritmo
