program teste(output);
uses crt;
var nome_todo: string;
const dobro = 2 * 3; inicial: integer = 1;
const vazio = '';
procedure p(const n: integer; v: array [1..2] of char); forward;
procedure p(const n: integer; v: array [1..2] of char); begin end;
begin
  
end.
