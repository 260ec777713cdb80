program crt;
var n: integer; key: char;
begin
  clrscr; textcolor(yellow + blink); textbackground(blue); cursoroff; delay(60000);
  gotoxy(10, 5); gotoxy(0, 0); clreol;
  write('abc');
  n := wherex;
  writeln(' ', n, ' ', wherey);
  readkey;
  repeat until keypressed;
  while keypressed do readkey;
  read(n);
  repeat
    key := readkey;
    write(ord(key), ' ')
  until key = #13;
  writeln(n)
end.
