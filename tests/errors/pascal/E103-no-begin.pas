program teste;
var n: integer;
begin
  while n < 3 do
    writeln(n);
    n := n + 1
  end;
  readln(n)
end.
