program largo;
begin
  writeln(1:maxint)
end.
