program shapes(output);
type kind = (dot, box);
     point = record x, y: integer end;
     shape = record
       at: point;
       case form: kind of
         dot: ();
         box: (width: integer; case boolean of true: (height: integer); false: (x: char));
     end;
var all: array [1..2] of shape; i, x: integer;
begin
  i := 1; x := 9;
  with all[i], at do
  begin
    i := 2; x := 3; y := 4; form := box; width := 5; height := 6
  end;
  writeln(x:2, all[1].at.x:2, all[1].at.y:2, all[1].width * all[1].height:3, ord(all[1].form):2)
end.
