program teste(output);
var n: integer;
begin
  n := $10 * -1; // dezesseis
  inc(n);
  case n of 1..3: writeln(#65) else writeln() end
end.
