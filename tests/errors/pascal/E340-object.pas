program exemplo;
type
  ponto = object
    x, y: integer;
  end;
begin
end.
