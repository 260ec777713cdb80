program teste;
type r = record case boolean of true: (a: char); True: (b: real) end;
begin
  
end.
