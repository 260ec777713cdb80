use crate::base::diagnostics::OneOf;
use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Syntax errors.
    pub enum Syntax {
        E101 Expected { expected: OneOf<SyntaxItem>, found: SyntaxItem } =>
            "aqui deveria vir {expected}, mas encontrei {found}",
            "expected {expected} here, but found {found}";
        E102 Unexpected { found: SyntaxItem } =>
            "não esperava encontrar {found} aqui",
            "did not expect to find {found} here";
        E103 Missing { token: String } =>
            "falta `{token}` aqui",
            "`{token}` is missing here";
        E104 Surplus { found: String } =>
            "este `{found}` está sobrando",
            "this `{found}` should not be here";
        E105 WrongToken { found: String, expected: String } =>
            "aqui se escreve `{expected}`, e não `{found}`",
            "this should be `{expected}`, not `{found}`";
        E106 Misspelt { written: String, keyword: String } =>
            "não conheço `{written}`; você quis dizer `{keyword}`?",
            "`{written}` is not known; did you mean `{keyword}`?";
        E107 SplitKeyword { keyword: String } =>
            "`{keyword}` se escreve tudo junto",
            "`{keyword}` is written as one word";
        E108 ForeignSpelling { contrast: Contrast } => "{contrast}", "{contrast}";
        E109 EqualsAssigns { assignment: &'static str } =>
            "para guardar um valor em uma variável, use `{assignment}`",
            "to store a value in a variable, use `{assignment}`",
            help "o sinal `=` só compara dois valores",
            "the sign `=` only compares two values";
        E110 ArrowCompares { assignment: &'static str } =>
            "`{assignment}` guarda um valor e não pode ficar no meio de uma expressão",
            "`{assignment}` stores a value and cannot stand inside an expression",
            help "para testar se dois valores são iguais, use `=`; para \"menor que um número negativo\", separe os sinais: `< -`",
            "to test whether two values are equal, use `=`; for \"less than a negative number\", separate the signs: `< -`";
        E111 DecimalComma { number: String } =>
            "no programa, as casas decimais vêm depois de um ponto: `{number}`",
            "in a program, decimals come after a point: `{number}`",
            help "a vírgula só separa os itens de uma lista",
            "a comma only separates the items of a list";
        E112 BareFraction { number: String } =>
            "falta o zero antes do ponto: `{number}`",
            "the zero before the point is missing: `{number}`";
        E113 NumberTooLarge =>
            "este número é grande demais para ser guardado",
            "this number is too large to be stored";
        E114 UnclosedText { quote: String } =>
            "faltam aspas nesta linha: um texto foi aberto e não foi fechado",
            "a quote is missing on this line: a text is opened and not closed",
            help "todo texto começa e termina com `{quote}`, na mesma linha",
            "every text starts and ends with `{quote}`, on the same line";
        E147 UnopenedText { quote: String } =>
            "faltam as aspas no começo deste texto",
            "this text lacks its opening quote",
            help "todo texto começa e termina com `{quote}`, na mesma linha",
            "every text starts and ends with `{quote}`, on the same line";
        E115 WrongQuotes { quote: String } =>
            "um texto deve ficar entre estas aspas: `{quote}`",
            "a text must stand between these quotes: `{quote}`";
        E116 UnclosedBracket { closer: String } =>
            "falta fechar com `{closer}`",
            "a closing `{closer}` is missing";
        E117 MissingParentheses { name: String } =>
            "o que vem depois de `{name}` deve ficar entre parênteses",
            "what comes after `{name}` must stand between parentheses";
        E118 ReservedWord { word: String } =>
            "`{word}` é uma palavra da linguagem e não pode ser usada como nome",
            "`{word}` is a word of the language and cannot be used as a name",
            help "escolha outro nome, como `{word}1`",
            "choose another name, such as `{word}1`";
        E119 SharedLine =>
            "isto deve ficar em outra linha",
            "this must go on another line",
            help "cada comando ou declaração ocupa uma linha só sua",
            "each statement or declaration takes a line of its own";
        E120 BrokenLine =>
            "a linha termina no meio do comando",
            "the line ends in the middle of the statement",
            help "um comando não continua na linha de baixo: escreva-o inteiro em uma linha",
            "a statement does not go on in the next line: write all of it on one line";
        E121 MissingLine { line: &'static str } =>
            "falta a linha `{line}` antes desta",
            "the line `{line}` is missing before this one";
        E122 Unclosed { opener: &'static str, closer: &'static str } =>
            "este `{opener}` não foi fechado: falta o `{closer}`",
            "this `{opener}` is never closed: its `{closer}` is missing";
        E123 Mismatched { found: String, opener: &'static str, expected: &'static str } =>
            "`{found}` não combina com o `{opener}` que está aberto, que pede `{expected}`",
            "`{found}` does not go with the open `{opener}`, which takes `{expected}`";
        E124 Stray { found: String, opener: &'static str } =>
            "este `{found}` não pertence a nenhum `{opener}`",
            "this `{found}` belongs to no `{opener}`",
            help "apague-o, ou veja se o `{opener}` ficou faltando ou foi fechado cedo demais",
            "delete it, or see whether the `{opener}` is missing or was closed too soon";
        E125 Unreadable =>
            "não consigo entender este trecho",
            "this part cannot be understood",
            help "ele pode ter caracteres invisíveis: apague-o e digite de novo",
            "it may hold invisible characters: delete it and type it again";
        E126 UnknownDialect { dialects: OneOf<&'static str> } =>
            "não reconheci a linguagem deste programa",
            "the language of this program was not recognised",
            help "confira a primeira linha, ou diga qual é com `--dialect`: {dialects}",
            "check the first line, or say which it is with `--dialect`: {dialects}";
        E127 Unopened { opener: &'static str, closer: &'static str } =>
            "este `{closer}` não fecha nenhum `{opener}`",
            "this `{closer}` closes no `{opener}`",
            help "apague-o, ou escreva o `{opener}` que ficou faltando",
            "delete it, or write the `{opener}` that is missing";
        E128 Nested { inner: &'static str, outer: &'static str, closer: &'static str } =>
            "não se pode começar `{inner}` dentro de `{outer}`",
            "`{inner}` cannot start inside `{outer}`",
            help "mova este trecho inteiro para antes de `{outer}` ou para depois de `{closer}`",
            "move all of this part to before `{outer}` or after `{closer}`";
        E129 AfterLastPart { found: String, opener: &'static str, last: &'static str } =>
            "este `{found}` vem depois do `{last}`, que deve ser a última parte do `{opener}`",
            "this `{found}` comes after the `{last}`, which must be the last part of the `{opener}`";
        E130 BadName { written: String } =>
            "`{written}` não serve como nome de variável",
            "`{written}` will not do as the name of a variable",
            help "um nome começa com uma letra e só tem letras, algarismos e `_`, sem espaços",
            "a name starts with a letter and has only letters, digits and `_`, with no spaces";
        E131 MissingType =>
            "falta dizer o tipo aqui",
            "the type is missing here";
        E132 TypeFirst =>
            "em uma declaração, os nomes vêm primeiro, e o tipo depois",
            "in a declaration the names come first, and the type after them";
        E133 InitialValue { assignment: &'static str } =>
            "não se dá valor a uma variável na declaração",
            "a variable cannot be given a value where it is declared",
            help "guarde o valor com `{assignment}` mais abaixo, entre os comandos",
            "store the value with `{assignment}` further down, among the statements";
        E134 LateDeclaration { section: &'static str, body: SyntaxItem } =>
            "não se declara uma variável no meio dos comandos",
            "a variable cannot be declared among the statements",
            help "as declarações ficam entre `{section}` e {body}",
            "declarations go between `{section}` and {body}";
        E135 EarlyStatement { body: &'static str } =>
            "este comando está no meio das declarações",
            "this statement is among the declarations",
            help "os comandos ficam depois de `{body}`",
            "statements go after `{body}`";
        E136 MissingQuotes { quote: String } =>
            "se isto é um texto, faltam as aspas",
            "if this is a text, its quotes are missing",
            help "todo texto começa e termina com `{quote}`; já os valores de uma lista são separados por `,`",
            "every text starts and ends with `{quote}`; the values of a list are separated by `,`";
        E137 ThousandsMark =>
            "no programa, os números não levam separador de milhar",
            "in a program, numbers take no thousands separator",
            help "escreva os algarismos juntos, com um ponto só antes das casas decimais: `1500.75`",
            "write the digits together, with a point only before the decimals: `1500.75`";
        E138 CompoundAssignment { written: String, assignment: &'static str } =>
            "esta linguagem não tem `{written}`: escreva a conta inteira depois de `{assignment}`",
            "this language has no `{written}`: write the whole calculation after `{assignment}`";
        E139 Empty =>
            "este arquivo está vazio",
            "this file is empty",
            help "confira se o programa foi salvo no editor",
            "check that the program was saved in the editor";
        E140 ForeignConstruct { contrast: Contrast } => "{contrast}", "{contrast}";
        E141 SurplusParentheses { keyword: String } =>
            "o que vem depois de `{keyword}` não fica entre parênteses",
            "what comes after `{keyword}` does not stand between parentheses";
        E142 Ungrouped { otherwise: &'static str, opener: &'static str, closer: &'static str } =>
            "há mais de um comando antes deste `{otherwise}`: ponha-os entre `{opener}` e `{closer}`",
            "more than one statement comes before this `{otherwise}`: put them between `{opener}` and `{closer}`";
        E143 ArraySize =>
            "aqui vai o tamanho do vetor: um número inteiro maior que zero",
            "the size of the array goes here: a whole number greater than zero",
            help "escreva o próprio número, como em `[10]`; o tamanho não pode vir de uma variável nem de uma conta",
            "write the number itself, as in `[10]`; the size cannot come from a variable or a calculation";
        E144 ClosingName { name: String } =>
            "a última linha de `{name}` deve repetir esse nome",
            "the last line of `{name}` must repeat that name";
        E145 WrongOrder { first: &'static str, second: &'static str } =>
            "nesta linguagem, `{second}` vem depois de `{first}`",
            "in this language `{second}` comes after `{first}`";
        E146 MisspeltDeclaration { written: String, used: String } =>
            "aqui se declara `{written}`, mas o resto do programa usa `{used}`",
            "this declares `{written}`, but the rest of the program uses `{used}`";
        E148 UnstoredValue { example: String } =>
            "esta conta é feita, mas o resultado não é guardado",
            "this is computed, but the result is not stored",
            help "para guardar o resultado, atribua-o a uma variável, como em `{example}`",
            "to keep the result, assign it to a variable, as in `{example}`";
        E149 ReversedAssignment { assignment: &'static str } =>
            "os dois lados desta atribuição estão trocados",
            "the two sides of this assignment are swapped",
            help "a variável que recebe o valor fica à esquerda do `{assignment}`, e a conta, à direita",
            "the variable that gets the value goes to the left of `{assignment}`, and the expression to its right";
        E150 ConditionAfterOtherwise { otherwise: &'static str, condition: &'static str } =>
            "o `{otherwise}` não leva condição: ele vale para todos os casos que sobraram",
            "`{otherwise}` takes no condition: it covers all the cases that are left",
            help "para testar mais uma condição, escreva `{otherwise} {condition}`",
            "to test one more condition, write `{otherwise} {condition}`";
        E151 ForeignLoop { written: String, instead: String } =>
            "o laço `{written}` não existe nesta linguagem; aqui se usa `{instead}`",
            "this language has no `{written}` loop; here it is `{instead}`",
            help "a condição se inverte: um laço continua enquanto ela vale, e o outro, até que ela valha",
            "the condition is reversed: one loop goes on while it holds, and the other until it does";
        E152 TypeLast =>
            "nesta linguagem, o tipo vem antes dos nomes, sem `:`",
            "in this language the type comes before the names, with no `:`";
        E153 OutsideProgram =>
            "este trecho está fora do programa",
            "this part is outside the program",
            help "leve para o fim do arquivo a chave que fecha o programa",
            "move the brace that closes the program to the end of the file";
        E154 HalfComparison { operand: String } =>
            "falta o lado esquerdo desta comparação",
            "this comparison lacks its left side",
            help "cada comparação precisa dos seus dois lados: repita `{operand}`",
            "each comparison needs both its sides: repeat `{operand}`";
        E165 SeparatorBeforeOtherwise { separator: String, otherwise: String } =>
            "não se põe `{separator}` antes de `{otherwise}`",
            "no `{separator}` may come before `{otherwise}`",
            help "o `{separator}` encerra o comando condicional, e o `{otherwise}` ainda faz parte dele",
            "the `{separator}` ends the conditional statement, and the `{otherwise}` is still part of it";
        E181 UnclosedComment { closer: &'static str } =>
            "este comentário não foi fechado: falta o `{closer}`",
            "this comment is never closed: its `{closer}` is missing";
        E182 EarlyEnd { found: String, opener: &'static str } =>
            "este `{found}` encerra o programa, mas ainda há comandos depois dele",
            "this `{found}` ends the program, but more statements come after it",
            help "veja se ele está sobrando, ou se mais acima falta um `{opener}`",
            "see whether it is surplus, or a `{opener}` is missing further up";
        E171 EqualsCompares { equality: &'static str } =>
            "para comparar dois valores, use `{equality}`",
            "to compare two values, use `{equality}`",
            help "um `=` sozinho guarda um valor em uma variável",
            "a single `=` stores a value in a variable";
        E158 OutsideFunction =>
            "este comando está fora de qualquer função",
            "this statement is outside every function",
            help "veja se acima dele há um `}}` sobrando ou um `{{` faltando",
            "see whether above it there is a `}}` too many or a `{{` too few";
    }
}

phrases! {
    /// Contrasts foreign syntax with the dialect's own, naming the language it came from if known.
    pub enum Contrast {
        Spelling { written: String, ours: &'static str } =>
            "nesta linguagem se escreve `{ours}` em vez de `{written}`",
            "this language writes `{ours}` instead of `{written}`";
        BorrowedSpelling { written: String, language: &'static str, ours: &'static str } =>
            "`{written}` é do {language}; aqui se escreve `{ours}`",
            "`{written}` is from {language}; here it is written `{ours}`";
        Construct { written: String, instead: &'static str } =>
            "esta linguagem não tem `{written}`; use `{instead}`",
            "this language has no `{written}`; use `{instead}`";
        BorrowedConstruct { written: String, language: &'static str, instead: &'static str } =>
            "`{written}` é do {language}; aqui se usa `{instead}`",
            "`{written}` is from {language}; here, use `{instead}`";
    }
}

phrases! {
    /// What a syntax error expected or found, in a student's words.
    pub enum SyntaxItem {
        Token { text: String } => "`{text}`", "`{text}`";
        Name => "um nome", "a name";
        Value => "um valor", "a value";
        Type => "um tipo", "a type";
        Text => "um texto entre aspas", "a text in quotes";
        Operator => "um operador", "an operator";
        Statement => "um comando ou uma declaração", "a statement or a declaration";
        FirstStatement => "o primeiro comando", "the first statement";
        EndOfLine => "o fim da linha", "the end of the line";
        EndOfFile => "o fim do arquivo", "the end of the file";
    }
}

phrases! {
    /// Labels and hints for syntax errors.
    pub enum SyntaxHint {
        OpenedHere { opener: &'static str } => "o `{opener}` começa aqui", "the `{opener}` starts here";
        AlreadyClosed => "e já foi fechado aqui", "and was already closed here";
        CloseBefore { closer: &'static str } =>
            "o `{closer}` deveria vir antes disto", "the `{closer}` should come before this";
        EndedEarly { opener: &'static str, closer: &'static str } =>
            "o programa terminou antes disto: veja se sobra um `{closer}` ou falta um `{opener}`",
            "the program ended before this: see whether a `{closer}` is surplus or a `{opener}` is missing";
        ClosesNothing { closer: &'static str } =>
            "sem ele, este `{closer}` fica sem par", "without it, this `{closer}` has no partner";
        ProgramClosedHere => "o programa foi fechado aqui", "the program was closed here";
        UsedHere => "é usado aqui pela primeira vez", "first used here";
        BracketOpenedHere => "foi aberto aqui", "opened here";
        TypeAfterColon { example: &'static str } =>
            "o tipo vem depois de dois-pontos, como em `: {example}`",
            "the type comes after a colon, as in `: {example}`";
        TypeAfterNames { example: &'static str } =>
            "o tipo vem depois dos nomes, como em `a, b {example}`",
            "the type comes after the names, as in `a, b {example}`";
        MaybeComment { mark: &'static str } =>
            "se esta linha é um comentário, comece-a com `{mark}`",
            "if this line is a comment, start it with `{mark}`";
    }
}
