program contagem;
var i: integer;
begin
  for i := 10 to 1 do writeln(i);
  for i := 1 downto 10 do writeln(i)
end.
