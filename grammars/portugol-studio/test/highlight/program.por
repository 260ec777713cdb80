programa {
// <- keyword
  inclua biblioteca Matematica --> mat
  //                ^ module
  //                           ^ operator
  //                               ^ module
  const real METADE = .5
  //    ^ type.builtin
  //         ^ constant
  //                  ^ number
  função vazio dobre(real &x) {
  // <- keyword
  //           ^ function
  //                       ^ variable.parameter
    x *= mat.raiz(mat.PI, 2.0)
    // <- variable
    //       ^ function.builtin
    //                ^ constant.builtin
    escreva('a', nao falso)
    // <- function.builtin
    //       ^ string
    //           ^ operator
    //               ^ constant.builtin
  }
}
