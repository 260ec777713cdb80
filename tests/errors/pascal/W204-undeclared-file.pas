program teste(output, dados);
begin
  if false then rewrite(dados)
end.
