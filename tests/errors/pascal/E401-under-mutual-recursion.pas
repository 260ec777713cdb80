program mutua;
function impar(n: integer): integer; forward;
function par(n: integer): integer;
begin
  if n = 0 then par := 1 div n else par := impar(n - 1)
end;
function impar(n: integer): integer;
begin
  impar := par(n - 1)
end;
begin
  writeln(par(100))
end.
