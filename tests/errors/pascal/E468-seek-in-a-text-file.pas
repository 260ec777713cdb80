program notas;
var f: text;
begin
  rewrite(f);
  seek(f, 0)
end.
