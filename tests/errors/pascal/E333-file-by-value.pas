program exemplo;
var arq: text;
procedure gravar(f: text);
begin
  writeln(f, 'Ana')
end;
begin
  rewrite(arq);
  gravar(arq)
end.
