program exemplo(output);
var opcao: integer;
begin
  opcao := 2;
  case opcao of
    1: writeln('Cadastrar');
  end
end.
