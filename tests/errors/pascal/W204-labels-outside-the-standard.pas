program teste(output);
label dentro, 7;
var n: integer;
begin
  goto dentro;
  if n > 0 then begin n := 1; dentro: n := 2 end
end.
