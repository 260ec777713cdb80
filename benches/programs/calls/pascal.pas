program escada;

function modos(degraus: integer): integer;
begin
  if degraus < 3 then
    modos := degraus
  else
    modos := modos(degraus - 1) + modos(degraus - 2)
end;

begin
  writeln(modos(36))
end.
