program contas;
uses math;
var i, q, r, base: integer; dentro: boolean; x: real;
begin
  writeln(log2(1024):0:2, ' ', logn(3, 81):0:2, ' ', intpower(2, -2):0:2, ' ', hypot(3, 4):0:1);
  writeln(roundto(3.14159, -2):0:4, ' ', roundto(1250, 2):0:0, ' ', roundto(2.5, 0):0:0, ' ', roundto(-1.375, -2):0:3, ' ', simpleroundto(2.5, 0):0:0, ' ', simpleroundto(-1.125):0:3);
  writeln(sign(-4), ' ', sign(0), ' ', sign(0.1), ' ', radtodeg(pi):0:1, ' ', degtorad(90):0:4, ' ', arctan2(1, -1):0:4);
  writeln(sinh(1):0:4, ' ', cosh(1):0:4, ' ', tanh(1):0:4, ' ', cotan(1):0:4, ' ', sec(1):0:4, ' ', csc(1):0:4);
  writeln(inrange(5, 1, 5), ' ', inrange(0.5, 1.0, 2.0), ' ', ensurerange(9, 1, 5), ' ', ensurerange(0.5, 1.0, 2.0):0:1, ' ', ifthen(true, 1, 2));
  x := 0.1;
  writeln(samevalue(x + 0.2, 0.3), ' ', samevalue(x, 0.2, 0.5), ' ', iszero(x), ' ', iszero(x, 0.5));
  divmod(17, 5, q, r); writeln(q, ' ', r);
  dentro := true;
  for i := 1 to 200 do
    dentro := dentro and (randomrange(3, 6) in [3..5]) and (randomrange(6, 3) in [3..5]);
  writeln(dentro, ' ', randomrange(4, 4));
  writeln(trunc(exp(3 * ln(2))));
  for base := 2 to 7 do
  begin
    for i := 1 to 5 do
    begin
      x := exp(ln(base) * i);
      write(trunc(x):6)
    end;
    writeln
  end;
  x := exp(ln(1000) / 3); write(trunc(x), ' ');
  writeln(exp((1 / 3) * ln(64)):0:4, ' ', exp(1 + 2 * ln(3)):0:4, ' ', exp(ln(3) * 2 + 1):0:4, ' ', exp(-2 * ln(2)):0:2)
end.
