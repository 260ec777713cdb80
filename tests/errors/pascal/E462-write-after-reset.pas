program notas(output);
var f: text;
begin
  rewrite(f);
  reset(f);
  writeln(f, 7.5)
end.
