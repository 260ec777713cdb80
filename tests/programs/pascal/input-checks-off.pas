program checks;
{$R+,I-}
var f: text;
begin
  assign(f, 'absent.txt');
  reset(f);
  write(ioresult <> 0, ' ');
  {$I+} {$IFDEF X} (*$i-*) reset(f) {$I+};
  writeln(ioresult <> 0)
end.
