program Arvore(input, output);
{ Ordena números com uma árvore binária de busca. }
type
  Ligacao = ^No;
  No = record
    valor: integer;
    menores, maiores: Ligacao
  end;
var
  raiz: Ligacao;
  numero: integer;

procedure Inserir(var ramo: Ligacao; novo: integer);
begin
  if ramo = nil then
  begin
    new(ramo);
    ramo^.valor := novo;
    ramo^.menores := nil;
    ramo^.maiores := nil
  end
  else if novo < ramo^.valor then
    Inserir(ramo^.menores, novo)
  else
    Inserir(ramo^.maiores, novo)
end;

{ O que fazer com cada valor também é um parâmetro. }
procedure EmOrdem(ramo: Ligacao; procedure Visitar(valor: integer));
begin
  if ramo <> nil then
    with ramo^ do
    begin
      EmOrdem(menores, Visitar);
      Visitar(valor);
      EmOrdem(maiores, Visitar)
    end
end;

procedure Mostrar(valor: integer);
begin
  write(valor:4)
end;

begin
  raiz := nil;
  writeln('Digite os números, e 0 para terminar:');
  read(numero);
  while numero <> 0 do
  begin
    Inserir(raiz, numero);
    read(numero)
  end;
  EmOrdem(raiz, Mostrar);
  writeln
end.
