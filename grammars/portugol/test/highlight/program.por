Algoritmo
// <- keyword
DECLARE ponto REGISTRO (x NUMÉRICO)
//      ^ variable
//                      ^ property
//                        ^ type.builtin
ponto.x <- dobro(2.5)
//    ^ property
//      ^ operator
//         ^ function
//               ^ number
ESCREVA "ok", NAO FALSO
//      ^ string
//            ^ operator
//                ^ constant.builtin
FIM ALGORITMO.
//  ^ keyword
SUB-ROTINA dobro(n NUMERICO)
// <- keyword
//         ^ function
//               ^ variable.parameter
RETORNE 2 * n
FIM_SUBROTINA dobro
// <- keyword
//            ^ function
