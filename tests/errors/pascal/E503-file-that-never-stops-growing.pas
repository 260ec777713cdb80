program enche;
var f: text;
begin
  rewrite(f);
  while true do write(f, 'mais uma linha que vai ocupar a memória')
end.
