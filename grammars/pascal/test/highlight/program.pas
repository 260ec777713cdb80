programa Lista;
// <- keyword
//       ^ module
tipo No = registo valor: string; resto: ^No fim;
//   ^ type
//        ^ keyword
//                ^ property
//                       ^ type.builtin
//                                       ^ type
function dobro(n: integer): real;
//       ^ function
//             ^ variable.parameter
//                ^ type
begin dobro := n div $2 end;
//          ^ operator
//               ^ operator
//                   ^ number
begin
  9: writeln('ok', p^.resto = nil)
//^ label
//   ^ function
//           ^ string
//                 ^ variable
//                    ^ property
//                            ^ constant.builtin
end.
