program numbers;
uses math;
var n: integer; x: real;
begin
  n := -8;
  writeln(n shr 1, ' ', n shl 2, ' ', 12 and 10, ' ', 12 or 10, ' ', 12 xor 10, ' ', odd(n + 1));
  x := -2.75;
  writeln(int(x):0:1, ' ', frac(x):0:2, ' ', trunc(x), ' ', floor(x), ' ', ceil(x));
  writeln(min(n, 3), ' ', max(n, 3), ' ', max(x, 0.5):0:1, ' ', power(2, 10):0:0, ' ', exp(1):0:4)
end.
