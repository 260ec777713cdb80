program exemplo(output);
var nota: integer;
begin
  nota := 5;
  case nota of
    0..5: writeln('Reprovado');
    5..10: writeln('Aprovado')
  end
end.
