program exemplo;
var p: ^integer;
begin
  new(p);
  inc(p);
  p := p + 1
end.
