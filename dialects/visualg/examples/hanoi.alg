algoritmo "Torres de Hanói"
// Recursão: para mover uma pilha, tire de cima dela a pilha menor, que é o mesmo problema.
var
   discos, movimentos: inteiro

procedimento mover(n: inteiro; origem, destino, apoio: caractere)
inicio
   se n > 0 entao
      mover(n - 1, origem, apoio, destino)
      movimentos <- movimentos + 1
      escreval(movimentos:3, ". disco", n, " de ", origem, " para ", destino)
      mover(n - 1, apoio, destino, origem)
   fimse
fimprocedimento

inicio
   escreva("Quantos discos? ")
   leia(discos)
   mover(discos, "A", "C", "B")
   escreval("Total de movimentos:", movimentos)
fimalgoritmo
