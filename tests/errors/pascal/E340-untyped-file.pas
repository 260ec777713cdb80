program exemplo;
var f: file;
begin
  reset(f, 1)
end.
