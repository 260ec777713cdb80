program teste(output);
var n, m: integer;
procedure zerar(var x: integer); begin x := 0 end;
function soma(k: integer): integer;
begin
  for k := 1 to 2 do m := m + k
end;
begin
  for n := 1 to 3 do zerar(n);
  for m := 1 to 3 do
end.
