program notas;
var f: text;
begin
  assign(f, 'ausente.txt');
  reset(f)
end.
