program exemplo;
var notas: array of integer;
begin
  notas[0] := 8
end.
