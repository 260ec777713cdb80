program Calculadora;
{ Calcula uma expressão por descida recursiva: uma função para cada nível de precedência. }
var
  linha: string;
  posicao: integer;

function Proximo: char;
begin
  while linha[posicao] = ' ' do
    inc(posicao);
  Proximo := linha[posicao]
end;

function Consumir: char;
begin
  Consumir := Proximo;
  inc(posicao)
end;

function Soma: real; forward;

function Fator: real;
var
  valor: real;
begin
  valor := 0;
  if Proximo = '(' then
  begin
    Consumir;
    valor := Soma;
    Consumir
  end
  else
    while Proximo in ['0'..'9'] do
      valor := 10 * valor + ord(Consumir) - ord('0');
  Fator := valor
end;

function Produto: real;
var
  valor: real;
begin
  valor := Fator;
  while Proximo in ['*', '/'] do
    case Consumir of
      '*': valor := valor * Fator;
      '/': valor := valor / Fator
    end;
  Produto := valor
end;

function Soma: real;
var
  valor: real;
begin
  valor := Produto;
  while Proximo in ['+', '-'] do
    case Consumir of
      '+': valor := valor + Produto;
      '-': valor := valor - Produto
    end;
  Soma := valor
end;

begin
  writeln('Digite uma conta, como 2 * (3 + 4):');
  readln(linha);
  linha := linha + '='; { marca o fim }
  posicao := 1;
  writeln(linha, ' ', Soma:0:2)
end.
