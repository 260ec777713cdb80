program teste;
var n: integer;
  readln(n);
  writeln(n)
end.
