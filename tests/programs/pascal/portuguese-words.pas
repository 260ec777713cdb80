programa palavras;
etiqueta 1;
tipo Nome = quadro compacto [1..3] de caracter;
     Par = compacto registo a, b: inteiro fim;
var n: Nome; p: Par; f: ficheiro de inteiro; c: conjunto de 0..9; r: ^Par; i: integer;
procedimento dobrar(var x: inteiro); INÍCIO x := 2 * x end;
inicio
  n := 'Eva'; r := nula; c := [];
  com p fazer inicio a := 1; b := 0; repetir dobrar(a); b := b + 1 até a > 20 fim;
  para i := 1 ate 3 fazer c := c + [i];
  for i := 2 downto 1 fazer write(i);
  rewrite(f); write(f, p.a); reset(f); read(f, i);
  caso i de 32: goto 1 senão write('?') fim;
  write('?');
  1: writeln(' ', n, ' ', p.b, ' ', (r = nula) and (3 in c), ' ', falso, ' ', intmax)
fim.
