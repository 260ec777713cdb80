program exemplo;
var f: file of array[1..2000000] of integer;
begin
  rewrite(f)
end.
