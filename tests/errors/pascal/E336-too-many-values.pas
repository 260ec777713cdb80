program exemplo;
const dias: array[1..2] of integer = (31, 28, 31);
begin
  writeln(dias[2])
end.
