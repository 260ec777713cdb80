algoritmo "write reals"
inicio
   escreval(7.0, 7.50, -0.0, 0.7 + 0.1)
   escreval(1 / 7, 200 / 3)
   escreval(123456789012345.0, 1e15, -2.5e18, 987654321987654321.0)
   escreval(0.0002, 0.00002, -0.0000125)
fimalgoritmo
