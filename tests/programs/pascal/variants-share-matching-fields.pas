program variantes;
type
  par = record
    case boolean of
      true: (x, y: real; nome: string[8]);
      false: (largura: real; altura: real; titulo: string[8])
  end;
var
  p: par;
begin
  p.x := 1.5; p.altura := 2.5; p.nome := 'quadro';
  writeln(p.largura:0:1, ' ', p.y:0:1, ' ', p.titulo)
end.
