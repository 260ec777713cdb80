use crate::base::diagnostics::wording::{phrases, problems};
use crate::base::diagnostics::{OneOf, Quoted};

problems! {
    /// Warnings about code that is legal, but probably a mistake.
    pub enum Lint {
        W130 Unused { name: String } =>
            "a variável `{name}` foi declarada, mas nunca é usada",
            "the variable `{name}` is declared but never used",
            help "apague-a, ou veja se outra variável foi usada no lugar dela",
            "delete it, or see whether another variable was used in its place";
        W131 NeverAssigned { name: String } =>
            "`{name}` é usada aqui, mas nunca recebe um valor",
            "`{name}` is used here, but is never given a value",
            help "antes deste ponto, leia `{name}` ou atribua um valor a ela",
            "before this point, read `{name}` or assign a value to it";
        W132 ReadTooEarly { name: String } =>
            "`{name}` é usada aqui antes de receber um valor",
            "`{name}` is used here before it is given a value",
            help "os comandos são executados de cima para baixo; dê um valor a `{name}` antes deste ponto",
            "statements run from top to bottom; give `{name}` a value before this point";
        W133 ZeroProduct { name: String } =>
            "`{name}` ainda vale zero, então esta conta sempre dá zero",
            "`{name}` is still zero, so this calculation always gives zero",
            help "dê antes um valor a `{name}`; um produto costuma começar em 1",
            "give `{name}` a value first; a product usually starts at 1";
        W134 NoResult { name: String } =>
            "a função `{name}` pode terminar sem devolver um valor",
            "the function `{name}` may end without giving a value";
        W135 Unreachable =>
            "este comando nunca é executado",
            "this statement never runs",
            help "mude-o de lugar, ou apague-o",
            "move it, or delete it";
        W136 FixedCondition { names: OneOf<Quoted> } =>
            "a condição deste laço nunca muda: se ele se repetir, não vai mais parar",
            "the condition of this loop never changes: if it repeats, it will never stop",
            help "mude o valor de {names} dentro do laço",
            "change the value of {names} inside the loop";
        W137 NoIterations =>
            "este laço não é executado nenhuma vez",
            "this loop does not run even once";
        W138 IntegerDivision =>
            "esta divisão é inteira: as casas decimais se perdem antes de o resultado virar um real",
            "this is an integer division: the fraction is lost before the result becomes a real";
        W139 Truncated =>
            "este valor é real e vai para um inteiro, então perde as casas decimais",
            "this value is a real and goes into an integer, so it loses its fraction";

        W250 UnclearedSum { original: &'static str, name: String } =>
            "`{name}` começa em zero aqui, mas no {original} uma variável local começa com um valor qualquer",
            "`{name}` starts at zero here, but in {original} a local variable starts with any value",
            help "dê a `{name}` um valor inicial antes de acumular nela",
            "give `{name}` a first value before adding to it";
    }
}

phrases! {
    pub enum LintHint {
        NothingPasses => "a execução nunca passa deste comando", "the run never gets past this statement";
        AssignResult { name: String } =>
            "atribua um valor a `{name}` em todos os caminhos, ou logo no começo da função",
            "assign a value to `{name}` on every path, or at the very start of the function";
        ReturnAtEnd { word: &'static str } =>
            "todo caminho precisa passar por um `{word}`; veja o que acontece quando nenhuma condição é verdadeira",
            "every path must go through a `{word}`; see what happens when no condition holds";
        CountsUp { start: String, end: String, how: &'static str } =>
            "ele conta para cima, mas `{start}` já é maior que `{end}`; para contar para baixo, use `{how}`",
            "it counts up, but `{start}` is already above `{end}`; to count down, use `{how}`";
        CountsDown { start: String, end: String } =>
            "ele conta para baixo, mas `{start}` já é menor que `{end}`",
            "it counts down, but `{start}` is already below `{end}`";
        FalseAtStart { name: String, start: String } =>
            "o laço se repete enquanto a condição é verdadeira, e ela já é falsa quando `{name}` vale `{start}`",
            "the loop repeats while the condition holds, and it is already false when `{name}` is `{start}`";
        DivideReals { operator: &'static str } =>
            "para manter as casas decimais, divida com `{operator}`; se não as quer, guarde o resultado em um inteiro",
            "to keep the fraction, divide with `{operator}`; if you do not want it, store the result in an integer";
        MakeOneReal =>
            "um inteiro dividido por outro dá um inteiro; faça um dos lados ser real, como em `a / 2.0` ou `1.0 * a / b`",
            "an integer divided by another gives an integer; make one side a real, as in `a / 2.0` or `1.0 * a / b`";
        TruncateOpenly { function: &'static str } =>
            "para mantê-las, troque o tipo inteiro por real; para descartá-las de propósito, use `{function}`",
            "to keep it, change the integer type to real; to drop it on purpose, use `{function}`";
    }
}
