program peneira;
const
  limite = 500000;
var
  riscado: array[1..limite] of boolean;
  rodada, n, multiplo, total: integer;
begin
  total := 0;
  for rodada := 1 to 25 do
  begin
    for n := 1 to limite do
      riscado[n] := false;
    for n := 2 to limite do
      if not riscado[n] then
      begin
        total := total + 1;
        multiplo := 2 * n;
        while multiplo <= limite do
        begin
          riscado[multiplo] := true;
          multiplo := multiplo + n
        end
      end
  end;
  writeln(total)
end.
