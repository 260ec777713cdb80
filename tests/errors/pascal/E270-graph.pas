program desenho;
uses crt, graph;
var placa, modo: integer;
begin
  placa := detect;
  initgraph(placa, modo, '');
  circle(100, 100, 50);
  closegraph
end.
