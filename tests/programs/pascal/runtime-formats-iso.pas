program formats(output);
begin
  writeln(42, -7:1, 5:3, true, false, true:2, 'x':2, 'pascal':3, 'ab':4);
  writeln(1234.5678);
  writeln(1234.5678:10, -1234.5678:1, 0.0:9, 9.9999:9, 1e100:8);
  writeln(2.675:1:2, 0.125:5:2, 9.996:6:2, -0.001:5:2, 0.1:23:20);
  writeln(12.234567890123457:1:12);
  writeln(round(2.5):1, round(-2.5):3, (-17) mod 5:2);
  write('unfinished');
  page;
  page(output);
  writeln('top')
end.
