program nomes;
var
  estado: (solteiro, casado);
  certo: boolean;
  nota: integer;
begin
  readln(estado, certo);
  writeln(ord(estado), ' ', certo);
  for nota := 4 to 6 do
    case nota of
      0..5: write('baixa ');
      5..10: write('alta ')
    end;
  writeln
end.
