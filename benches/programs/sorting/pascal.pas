program insercao;

var
  v: array [0..8000] of int64;
  i, j: integer;
  semente: int64;
  movimentos: integer;

begin
  movimentos := 0;
  semente := 7;
  for i := 1 to 8000 do
  begin
    semente := (semente * 171 + 11) mod 30269;
    j := i;
    while v[j - 1] > semente do
    begin
      v[j] := v[j - 1];
      j := j - 1;
      movimentos := movimentos + 1;
    end;
    v[j] := semente;
  end;
  writeln(movimentos);
end.
