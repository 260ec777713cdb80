program strings;
uses sysutils;
var s: string;

procedure convert(numeral: string);
var n, flaw: integer; x: real;
begin
  val(numeral, n, flaw);
  write('[', numeral, '] ', n, ' ', flaw);
  val(numeral, x, flaw);
  writeln(' ', x:0:2, ' ', flaw)
end;

begin
  s := 'abcdefghij';
  delete(s, 0, 2); delete(s, 9, 99); delete(s, 2, 3); delete(s, 2, -1);
  insert('<', s, 0); insert('>', s, 99); insert('--', s, 3);
  writeln(s);
  setlength(s, 4);
  writeln(s, stringofchar('.', 3), '[', trim('  a b '), '][', trim('  '), ']');
  writeln(upcase('a'), upcase('pascal 1'), lowercase('ISO'), uppercase('z'));
  convert(''); convert(' 12'); convert('12 '); convert('-1.5'); convert('1,5');
  convert('$1F'); convert('-'); convert('1e'); convert('1e2'); convert('.5');
  writeln(strtoint('40') + strtointdef('x', 2), inttostr(-1) + floattostr(0.25))
end.
