program notas;
var f: file of real;
begin
  rewrite(f);
  write(f, 7.5, 9.0);
  seek(f, 3)
end.
