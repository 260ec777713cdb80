algoritmo "read into elements and fields"
tipo
   item = registro
      nome: caractere
      preco: real
   fimregistro
var
   itens: vetor [1..2] de item
   grade: vetor [1..2, 1..2] de inteiro
   i: inteiro

procedimento pede(var n: inteiro)
inicio
   leia(n)
fimprocedimento

inicio
   // The index is read first, and then used.
   leia(i, itens[i].nome, itens[i].preco)
   pede(grade[i, 1])
   escreval(itens[2].nome, itens[2].preco, itens[1].preco, grade[2, 1])
fimalgoritmo
