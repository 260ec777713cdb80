program parity;
function odd1(n: integer): boolean; forward;
procedure show(n: integer); forward;
function even(n: integer): boolean;
begin if n = 0 then even := true else even := odd1(n - 1) end;
function Odd1;
begin if n = 0 then odd1 := false else odd1 := even(n - 1) end;
procedure show(n: integer);
begin writeln(n, ' ', even(n)) end;
begin show(7); show(10) end.
