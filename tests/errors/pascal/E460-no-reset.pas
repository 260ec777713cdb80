program notas;
var f: text; nota: real;
begin
  assign(f, 'notas.txt');
  readln(f, nota)
end.
