program unions(output);
type
  cell = record
    before: char;
    case integer of
      1: (c: char; extra: integer);
      2: (x: real);
      3: (i, j: integer);
      4: (b: boolean)
  end;
  tagged = record
    case isletter: boolean of
      true: (letter: char);
      false: (number: integer)
  end;
var u: cell; t: tagged; f: file of cell;
begin
  u.before := '>'; u.extra := 7; u.x := 0.5; u.j := 9;
  u.i := 65;
  write(u.before, u.c);
  u.b := true;
  writeln(u.i:2);
  u.i := -1;
  rewrite(f); write(f, u, u); reset(f); get(f);
  writeln(f^.before, f^.i:2, f^.extra:2, f^.x:4:1, f^.j:2);
  t.letter := 'A';
  writeln(t.number:1)
end.
