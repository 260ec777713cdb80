programa Logicos(output);
inicio
  writeln(verdadeiro, falso, falso:7, verdadeiro:4, intmax)
fim.
