program formatos;
uses sysutils;
var x: real; n: integer; nome: string[10];
procedure mascara(m: string);
begin
  writeln(m, ' |', formatfloat(m, 1234.567), '|', formatfloat(m, -0.5), '|', formatfloat(m, 0), '|',
    formatfloat(m, 9999999.996), '|', formatfloat(m, 2.675), '|')
end;
procedure notacoes(x: real);
begin
  writeln(floattostrf(x, ffgeneral, 4, 0), '|', floattostrf(x, ffexponent, 4, 2), '|',
    floattostrf(x, fffixed, 15, 2), '|', floattostrf(x, fffixed, 4, 0), '|', floattostrf(x, fffixed, 4, 2), '|',
    floattostrf(x, ffnumber, 15, 1), '|', floattostrf(x, ffexponent, 3, 0), '|', floattostrf(x, ffcurrency, 15, 2), '|', floattostrf(x, ffgeneral, 4, 3));
  writeln(format('%f|%.0f|%10.3f|%-12.1f|%n|%e|%.3e|%.4g|%m', [x, x, x, x, x, x, x, x, x]))
end;
begin
  n := 42; nome := 'Ana'; x := 2.675;
  writeln(format('%d|%5d|%-5d|%.4d|%6.4d|%05d|%x|%.4X|%u', [n, n, n, -n, n, n, 255, 255, n]));
  writeln(format('%s|%6s|%-6s|%.2s|%s|100%%', [nome, nome, nome, nome, 'c']));
  writeln(format('%1:s %0:s %s|%2:*d|%*.*f', ['a', 'b', 4, 7, 8, 2, x]));
  writeln(format('nada', []), format('|%x|%g|%g|%g', [-1, 2.5, 0.1, 1e20]));
  notacoes(1234.567); notacoes(-0.5); notacoes(0); notacoes(9999999.996); notacoes(0.00001234); notacoes(-0.001);
  mascara('0.00'); mascara('#,##0.00'); mascara('#.##'); mascara('000000'); mascara('0.0#');
  mascara('R$ #,##0.00'); mascara('0.00;(0.00);zero'); mascara('0.00E+00'); mascara('0.0e-0');
  mascara('"n. "0" m"'); mascara('00-00'); mascara(''); mascara('#'); mascara('0.0%'); mascara(',0'); mascara('00,000.0')
end.
