Algoritmo "cores"
// <- keyword
//         ^ string
tipo
  ponto = registro
  // <- type
    x: real
    // <- property
    //  ^ type
  fimregistro
var tipo: ponto
//  ^ variable
Funcao dobro(n: inteiro): inteiro
// <- keyword
//       ^ function
//           ^ variable.parameter
inicio
  retorne n mod 2
  //        ^ operator
  //            ^ number
fimfuncao
inicio
  escreval(tipo.x, falso)
  // <- function
  //            ^ property
  //               ^ constant.builtin
fimalgoritmo
