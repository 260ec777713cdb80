program teste(output);
uses crt;
var nome_todo: string;
const dobro = 2 * 3; inicial: integer = 1;
const vazio = '';
procedure p(n: integer); forward;
procedure p(n: integer); begin end;
procedure q(const v: array [1..2] of char); begin end;
begin
  
end.
