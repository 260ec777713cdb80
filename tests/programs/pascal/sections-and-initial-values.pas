program sections;
var total: integer = 10;
const size = 2 * 2 - 1;
      squares: array [0..size - 1] of integer = (0, 1, 4);
type grid = array [1..2, 1..2] of char;
const letters: grid = (('a', 'b'), ('c', 'd'));
function counted(const step: integer): integer;
const calls: integer = 100;
var fresh: integer = 5;
begin
  calls := calls + step; fresh := fresh + 1;
  result := calls + fresh
end;
var short: string[size];
begin
  short := 'abcdef';
  writeln(total + squares[2], letters[2, 1], short, ' ', counted(1), ' ', counted(1))
end.
