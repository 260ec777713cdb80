program palindromo;

var
  frase, letra, ida, volta: string;
  rodada, i, iguais: integer;

begin
  iguais := 0;
  frase := 'socorram me subi no onibus em marrocos';
  for rodada := 1 to 40000 do
  begin
    ida := '';
    volta := '';
    for i := 1 to length(frase) do
    begin
      letra := copy(frase, i, 1);
      if letra <> ' ' then
      begin
        ida := ida + letra;
        volta := letra + volta;
      end;
    end;
    if ida = volta then
      iguais := iguais + 1;
  end;
  writeln(iguais);
end.
