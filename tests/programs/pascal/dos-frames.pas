program moldura;
const bloco = #219;
var c: char;
begin
  writeln(#201#205#187);
  writeln(chr(186), bloco, #186:1);
  writeln(#200 + #205 + chr(188), ' n'#163'mero');
  c := #201;
  writeln(ord(c), ' ', ord(#187), ' ', c in [#128..#255])
end.
