program teste;
var n: integer;
begin
  if n > 0 then
  begin
    if n > 9 then writeln('muito');
    else writeln('pouco')
  end
end.
