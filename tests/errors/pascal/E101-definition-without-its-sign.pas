program teste;
const max 10;
begin
  writeln(max)
end.
