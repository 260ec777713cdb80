algoritmo "escada"
funcao modos(degraus: inteiro): inteiro
inicio
   se degraus < 3 entao
      retorne degraus
   senao
      retorne modos(degraus - 1) + modos(degraus - 2)
   fimse
fimfuncao
inicio
   escreval(modos(36))
fimalgoritmo
