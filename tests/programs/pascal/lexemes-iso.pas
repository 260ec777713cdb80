PROGRAM lexemes(Output);
type string = packed array (.1..4.) of char;
var xor, uses: integer; s: string; p: @integer;
Begin
  { closed by the other mark *) xor := 007; (* and again } uses := XOR + 1;
  s := 'it''s'; new(p); p@ := uses;
  WriteLn(s, s(.3.), p↑:2, 1E2:6:1, '{ no comment }')
End.
