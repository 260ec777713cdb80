program textos;
uses sysutils, strutils;
const fim = 'x';
var n, erro: integer; x: real; s: string;
begin
  writeln(copy('abacate', 4), '|', copy('abc', 9), '|', copy('abc', 0), '|', pos('a', 'abacate', 2), pos('a', 'abacate', 6), pos('a', 'abc', 0), posex('a', 'abacate', 4));
  writeln('[', trimleft('  a '), '][', trimright('  a '), '][', trimleft('  '), trimright('  '), ']');
  writeln(leftstr('abacate', 3), ' ', rightstr('abacate', 4), ' ', rightstr('ab', 9), ' ', midstr('abacate', 2, 3));
  writeln(reversestring('roma'), ' ', dupestring('ab', 3), dupestring('ab', -1), ' ', quotedstr('d''agua'));
  writeln(comparestr('a', 'c'), ' ', comparestr('ab', 'a'), ' ', comparetext('ANA', 'ana'), ' ', comparetext('a', 'D'), ' ', comparestr('a', 'abcd'), ' ', sametext('Oi', 'oI'));
  writeln(stringreplace('a-b-c', '-', '+', []), ' ', stringreplace('a-b-c', '-', '--', [rfreplaceall]), ' ',
    stringreplace('Banana bAnA', 'AN', '.', [rfreplaceall, rfignorecase]), ' ', stringreplace('abc', '', 'x', [rfreplaceall]), ' ', replacestr('aXa', 'a', 'b'));
  writeln(inttohex(255, 4), ' ', inttohex(4096, 2), ' ', inttohex(-1, 2), ' ', hexstr(4095, 2), ' ', binstr(5, 8), ' ', octstr(8, 3));
  writeln(booltostr(true), ' ', booltostr(false), ' ', booltostr(true, true), ' ', booltostr(false, 'sim', 'nao'), ' ', ifthen(1 > 2, 'a', 'b'));
  n := 7;
  if not trystrtoint('12x', n) then writeln('nao: ', n);
  if trystrtoint(' 12', n) then writeln('sim: ', n);
  writeln(trystrtoint('', n), ' ', trystrtoint('$1F', n), ' ', n);
  if trystrtofloat('2.5', x) then writeln(x:0:2);
  writeln(trystrtofloat('dois', x), ' ', strtofloatdef('?', 1.5):0:1, ' ', strtoint64('9000000000'));
  val('15', n, erro); write(n, ' ', erro, ' ');
  val('2.5', x); writeln(x:0:1);
  s := 'a' + lineending + 'b' + slinebreak;
  write(s, fim, lineending)
end.
