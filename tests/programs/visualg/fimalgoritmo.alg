algoritmo "fimalgoritmo"
inicio
   escreval("antes")
   se verdadeiro entao
      fimalgoritmo
   fimse
   escreval("wrong")
fimalgoritmo

Nothing after the last one is read: se ( " <-
