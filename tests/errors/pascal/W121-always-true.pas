program sempre;
var r: char; n: integer;
begin
  r := 's'; n := 3;
  if (upcase(r) <> 'S') or (upcase(r) <> 'N') then writeln('inválida');
  if (r = 's') and ((n >= 0) or (10 >= n)) then writeln('válida')
end.
