program notas(output);
var f: file of real; nota: real;
begin
  rewrite(f);
  write(f, 7.5);
  read(f, nota)
end.
