program exemplo;
var certo: boolean;
begin
  case random(1) of
    0..5: writeln('baixa');
    5..9: readln(certo)
  end
end.
