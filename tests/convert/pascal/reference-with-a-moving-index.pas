program indice;
var
  v: array [1..3] of integer;
  i: integer;

procedure avanca(var x: integer);
begin
  i := i + 1;
  x := 7
end;

begin
  i := 1;
  avanca(v[i]);
  writeln(v[1], ' ', v[2], ' ', i)
end.
