program formats;
var x: real; width: integer;
begin
  width := -3;
  writeln(42, -7:1, 5:3, true, false:6, true:2, 'x':2, 'pascal':3, 'ab':width);
  x := 1234.5678;
  writeln(x);
  writeln(x:10, -x:1, x:26);
  x := 2.675;
  writeln(x:0:2, x:2:0, x:23:20, x:9:width);
  x := -0.001;
  writeln(x:0:2);
  x := 1e300;
  writeln(x:0:2);
  writeln(round(2.5), round(3.5):2, round(-2.5):3, (-17) mod 5:3)
end.
