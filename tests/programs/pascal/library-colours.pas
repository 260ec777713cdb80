program cores;
uses crt;
var antes: byte;
begin
  write(textattr, ' ');
  textcolor(red); textbackground(blue); write(textattr, ' ');
  highvideo; write(textattr, ' ');
  antes := textattr;
  lowvideo; write(textattr, ' ');
  normvideo; write(textattr, ' ');
  textattr := antes + blink; writeln(textattr)
end.
