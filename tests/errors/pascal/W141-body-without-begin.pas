program recuos;
var i, soma: integer;
begin
  soma := 0;
  for i := 1 to 2 do
    if i > 1 then
      writeln(i);
    soma := soma + i;
  if soma > 5 then
    writeln('muito')
  else
    write('pouco: '); writeln(soma);
  if soma > 5 then write('mais ');
                   writeln('que cinco')
end.
