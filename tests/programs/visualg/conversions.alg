algoritmo "conversions"
var
   n: inteiro
   x: real
inicio
   escreval("[", numpcarac(35), "][", numpcarac(-0.25), "][", numpcarac(4.0), "]")
   // The text decides whether caracpnum gives an integer or a real.
   n <- caracpnum(" 35 ")
   x <- caracpnum("1.5")
   escreval(n, x, caracpnum("-8"), caracpnum("0,75"), caracpnum("giz"), caracpnum(""))
   n <- caracpnum("6") * 2 + abs(caracpnum("-1"))
   x <- caracpnum("6") + caracpnum("0.5")
   escreval(n, x, caracpnum("9") \ 2, caracpnum("9") % 2, caracpnum("9") / 2)
   escreval(caracpnum("3") > 2.5, caracpnum("2.5"):6:2, " ", numpcarac(-caracpnum("07")))
fimalgoritmo
