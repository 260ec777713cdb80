program exemplo;
uses sysutils;
begin
  writeln(dayofweek(encodedate(25, 12, 2025)))
end.
