program tabuada;

var
  a, b: integer;

begin
  for a := 1 to 800 do
    for b := 1 to 800 do
      writeln(a, ' x ', b, ' = ', a * b);
end.
