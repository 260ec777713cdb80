program coleta;
var
  v: array of integer;
  nomes: array of array of string;
  i: integer;

{ The element outlives the last variable that refers to its array. }
procedure abandona(var elemento: integer);
var i: integer;
begin
  for i := 1 to 200 do setlength(v, 3000 + i);
  elemento += 1;
  writeln(elemento)
end;

begin
  setlength(nomes, 2, 2);
  nomes[1, 1] := 'um nome ' + stringofchar('x', 3);
  for i := 1 to 3000 do
  begin
    setlength(v, i);
    v[i - 1] := i
  end;
  abandona(v[41]);
  writeln(v[0], ' ', v[41], ' ', v[2999], ' ', v[3199], ' ', nomes[1, 1])
end.
