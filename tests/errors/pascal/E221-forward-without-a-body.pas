program exemplo;
procedure saudar; forward;
begin
  saudar
end.
