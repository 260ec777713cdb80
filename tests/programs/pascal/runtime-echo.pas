program echo;
var a, b: integer;
begin
  write('Dois números: ');
  read(a);
  write('Soma: ');
  readln(b);
  writeln(a + b)
end.
