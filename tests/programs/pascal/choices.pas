program choices;
var n: integer;
begin
  for n := 6 downto 0 do
    case n of
      0: ;
      1, 3..4: if n = 3 then write('a') else write('b');
      5: if n = 0 then write('?');
    else
      write('<'); write(n, '>')
    end;
  case n + 50 of 1: write('?') end;
  case 'x' of 'a'..'m': write('?') otherwise writeln('.') end
end.
