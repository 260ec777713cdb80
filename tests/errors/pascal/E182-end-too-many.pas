program teste;
var n: integer;
begin
  if n > 0 then writeln(n);
  end;
  readln(n)
end.
