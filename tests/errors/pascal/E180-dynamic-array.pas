program teste;
var v: array of integer;
begin
  v[0] := 1
end.
