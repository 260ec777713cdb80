program posicoes;
var
  s: string[10];
  t: string;
  z: array[0..9] of char;
  i: integer;
begin
  s := '';
  for i := 1 to 4 do s[i] := chr(ord('a') + i - 1);
  writeln('[', s, '] ', s = '', ' ', s[3]);
  s[0] := chr(4);
  writeln(s, ' ', ord(s[0]), ' ', s = 'abcd');
  dec(s[0]);
  writeln(s + '!', ' ', length(s));
  t := 'paralelepipedo';
  t[0] := #4;
  writeln(t, ord(t[0]));
  z := 'zero';
  writeln(z[0], length(z))
end.
