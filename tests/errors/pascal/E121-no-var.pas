program teste;
n: integer;
begin
  readln(n)
end.
