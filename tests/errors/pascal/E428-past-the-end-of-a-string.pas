program exemplo;
var nome: string; i: integer;
begin
  nome := 'Ana';
  for i := 1 to 10 do
    writeln(nome[i])
end.
