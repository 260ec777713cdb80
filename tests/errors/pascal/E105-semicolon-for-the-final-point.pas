program teste;
begin
  writeln('oi')
end;
