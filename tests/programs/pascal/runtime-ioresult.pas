program results;
var f: text; n: integer;
begin
  assign(f, 'absent.txt');
  {$I-} reset(f); {$I+}
  writeln(ioresult, ' ', ioresult);
  {$i-}
  close(f);
  writeln(ioresult);
  repeat readln(n) until ioresult = 0;
  {$i+}
  writeln(n)
end.
