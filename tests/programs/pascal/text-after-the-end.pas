program notes;
begin
  writeln('done')
end.
It's over here { and nothing is read.
