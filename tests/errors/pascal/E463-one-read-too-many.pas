program notas(output);
var f: file of integer; a, b: integer;
begin
  rewrite(f);
  write(f, 7);
  reset(f);
  read(f, a, b)
end.
