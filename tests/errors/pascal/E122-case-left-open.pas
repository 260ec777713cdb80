program teste;
var n: integer;
begin
  case n of
    1: writeln('um');
    2: writeln('dois')
end.
