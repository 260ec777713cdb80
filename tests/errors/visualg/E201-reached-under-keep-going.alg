algoritmo "reached under keep going"
inicio
   escreval("antes")
   escreval(resposta)
   escreval("depois")
fimalgoritmo
