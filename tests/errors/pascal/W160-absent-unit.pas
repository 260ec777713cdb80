program teste;
uses crt, graph;
begin
  writeln('oi')
end.
