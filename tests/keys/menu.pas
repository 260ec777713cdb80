program menu;
uses crt;
var choice: integer; key: char; name: string;
begin
  choice := 1;
  repeat
    writeln('option ', choice);
    key := readkey;
    if key = #0 then
      case readkey of
        #72: choice := choice - 1;
        #80: choice := choice + 1
      end
    else if key = #13 then
    begin
      write('name? ');
      readln(name);
      writeln('hello [', name, '], press a key');
      readkey
    end
  until key = #27;
  writeln('bye')
end.
