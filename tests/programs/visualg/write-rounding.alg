algoritmo "write rounding"
inicio
   // Exact halves go away from zero.
   escreval(1.5:3:0, 4.5:3:0, -4.5:3:0, 0.625:5:2)
   // In binary these two are just under the half.
   escreval(1.015:5:2, 0.35:4:1)
   escreval(9.999:6:2, -0.002:6:2)
   escreval(2 / 3:1:20)
   escreval(1e18:1:1, 3e50:1:1)
fimalgoritmo
