program teste(output, Output);
begin
  writeln
end.
