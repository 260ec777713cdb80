program letras;
var
  vezes: array['a'..'z'] of integer;
  letra: char;
begin
  letra := 'Q';
  vezes[letra] := 1
end.
