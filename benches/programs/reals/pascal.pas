program orbita;

var
  x, y, vx, vy, dt, quadrado, puxao, maior: real;
  instante: integer;

begin
  y := 0.0;
  vx := 0.0;
  maior := 0.0;
  x := 1;
  vy := 1.1;
  dt := 0.0001;
  for instante := 1 to 4000000 do
  begin
    quadrado := x * x + y * y;
    puxao := dt / (quadrado * sqrt(quadrado));
    vx := vx - x * puxao;
    vy := vy - y * puxao;
    x := x + vx * dt;
    y := y + vy * dt;
    if quadrado > maior then
      maior := quadrado;
  end;
  writeln(trunc(maior * 1000));
end.
