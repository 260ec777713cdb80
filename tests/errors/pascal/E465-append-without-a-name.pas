program notas;
var f: text;
begin
  append(f)
end.
