program datas;
uses sysutils, dos;
var d: tdatetime; ano, mes, dia, semana, h, m, s, ms: word;
begin
  d := encodedate(2024, 2, 29) + encodetime(13, 5, 9, 42);
  writeln(d:0:5, ' ', dayofweek(d), ' ', isleapyear(2024), ' ', isleapyear(1900));
  decodedate(d + 1, ano, mes, dia); writeln(ano, ' ', mes, ' ', dia);
  decodetime(d, h, m, s, ms); writeln(h, ' ', m, ' ', s, ' ', ms);
  writeln(formatdatetime('dd"/"mm"/"yyyy hh:nn:ss.zzz', d), '|', formatdatetime('d-m-yy h:mm "de" ddd dddd mmm mmmm', d), '|', formatdatetime('hh:nn am/pm', d));
  writeln(timetostr(d));
  getdate(ano, mes, dia, semana);
  writeln(semana + 1 = dayofweek(encodedate(ano, mes, dia)), ' ', now >= encodedate(ano, mes, dia), ' ', frac(date) = 0, ' ', time < 1);
  gettime(h, m, s, ms);
  writeln((h < 24) and (m < 60) and (s < 60) and (ms < 100))
end.
