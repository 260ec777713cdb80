program exemplo;
var n: integer;
begin
  try
    readln(n);
  except
    writeln('erro');
  end;
end.
