programa Calendário(input, output);
{ A folha de um mês, escrita com as palavras em português. }
tipo
  DiaDaSemana = (domingo, segunda, terça, quarta, quinta, sexta, sábado);
var
  ano, mês, dia: inteiro;
  coluna: DiaDaSemana;

função Bissexto(ano: inteiro): booleano;
início
  Bissexto := (ano mod 4 = 0) and (ano mod 100 <> 0) or (ano mod 400 = 0)
fim;

função DiasDoMês(mês, ano: inteiro): inteiro;
início
  caso mês de
    1, 3, 5, 7, 8, 10, 12: DiasDoMês := 31;
    4, 6, 9, 11: DiasDoMês := 30;
    2:
      se Bissexto(ano) então
        DiasDoMês := 29
      senão
        DiasDoMês := 28
  fim
fim;

{ Conta os dias desde 1º de janeiro do ano 1, uma segunda-feira. }
função ColunaInicial(mês, ano: inteiro): inteiro;
var
  anos, dias, anterior: inteiro;
início
  anos := ano - 1;
  dias := 365 * anos + anos div 4 - anos div 100 + anos div 400;
  para anterior := 1 até mês - 1 fazer
    dias := dias + DiasDoMês(anterior, ano);
  ColunaInicial := (dias + ord(segunda)) mod 7
fim;

início
  writeln('Mês e ano:');
  readln(mês, ano);
  writeln(' dom seg ter qua qui sex sáb');
  coluna := domingo;
  enquanto ord(coluna) < ColunaInicial(mês, ano) fazer
  início
    write(' ':4);
    coluna := succ(coluna)
  fim;
  para dia := 1 até DiasDoMês(mês, ano) fazer
  início
    write(dia:4);
    se coluna = sábado então
    início
      writeln;
      coluna := domingo
    fim
    senão
      coluna := succ(coluna)
  fim;
  se coluna <> domingo então
    writeln
fim.
