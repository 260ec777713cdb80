program enche;
var f: text;
begin
  rewrite(f);
  while true do writeln(f, '':1000)
end.
