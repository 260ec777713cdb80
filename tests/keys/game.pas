program game;
uses crt;
var x, speed: integer;
begin
  cursoroff;
  x := 5;
  speed := 0;
  repeat
    if keypressed then
      case readkey of
        #75: speed := -1;
        #77: speed := 1
      end;
    x := x + speed;
    clrscr;
    gotoxy(x, 2);
    write('@');
    delay(5)
  until (x = 1) or (x = 9);
  writeln(' wall ', x)
end.
