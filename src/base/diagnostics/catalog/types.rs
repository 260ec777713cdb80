use super::Noun;
use crate::base::diagnostics::wording::{phrases, problems};
use crate::base::diagnostics::{Language, OneOf, Quoted, Wording};

problems! {
    /// Type errors.
    pub enum Typing {
        E301 Assignment { target: String, wanted: String, found: String } =>
            "`{target}` é do tipo `{wanted}` e não pode guardar um valor do tipo `{found}`",
            "`{target}` has type `{wanted}` and cannot hold a value of type `{found}`";
        E302 Operands { operator: String, left: String, right: String } =>
            "não é possível usar `{operator}` entre um valor do tipo `{left}` e um do tipo `{right}`",
            "`{operator}` cannot be used between a value of type `{left}` and one of type `{right}`";
        E303 Operand { operator: String, found: String } =>
            "não é possível usar `{operator}` com um valor do tipo `{found}`",
            "`{operator}` cannot be used with a value of type `{found}`";
        E304 Condition { found: String, example: String } =>
            "uma condição precisa ser verdadeira ou falsa, mas esta é do tipo `{found}`",
            "a condition must be true or false, but this one has type `{found}`",
            help "compare o valor com outro, como em `{example}`",
            "compare the value with another, as in `{example}`";
        E305 Role { role: ValueRole, wanted: String, found: String } =>
            "{role} precisa ser do tipo `{wanted}`, mas este valor é do tipo `{found}`",
            "{role} must have type `{wanted}`, but this value has type `{found}`";
        E306 ArgumentCount { name: String, wanted: OneOf<usize>, found: usize, noun: Counted } =>
            "`{name}` pede {wanted} {noun}, mas recebeu {found}",
            "`{name}` takes {wanted} {noun}, but got {found}";
        E307 Argument { name: String, position: usize, wanted: OneOf<Quoted>, found: String } =>
            "o {position}º argumento de `{name}` precisa ser do tipo {wanted}, mas este é do tipo `{found}`",
            "argument {position} of `{name}` must have type {wanted}, but this one has type `{found}`";
        E308 NeedsVariable { name: String } =>
            "`{name}` guarda um valor neste argumento, que por isso precisa ser uma variável",
            "`{name}` stores a value in this argument, so it must be a variable";
        E309 NotAnArray { text: String, found: String, array: Noun, example: String } =>
            "`{text}` é do tipo `{found}`, não {array}, e não aceita índice",
            "`{text}` has type `{found}`, not {array}, and takes no index",
            help "tire o índice, ou declare várias posições, como em `{example}`",
            "remove the index, or declare several positions, as in `{example}`";
        E310 IndexCount { text: String, wanted: usize, found: usize, noun: Counted, example: String } =>
            "`{text}` pede {wanted} {noun}, mas recebeu {found}",
            "`{text}` takes {wanted} {noun}, but got {found}",
            help "escreva um índice para cada dimensão da declaração, como em `{example}`",
            "write one index for each dimension of the declaration, as in `{example}`";
        E311 NotARecord { text: String, found: String, record: Noun } =>
            "`{text}` é do tipo `{found}`, não {record}, e não tem campos",
            "`{text}` has type `{found}`, not {record}, and has no fields";
        E312 NoResult { name: String, procedure: Noun, function: Noun } =>
            "`{name}` é {procedure} e não devolve valor",
            "`{name}` is {procedure} and gives no value",
            help "faça a chamada em um comando só dela; para ter um resultado, é preciso {function}",
            "make the call a statement of its own; a result takes {function}";
        E313 WholeArray { text: String, array: Noun, example: String } =>
            "`{text}` é {array}, mas aqui é preciso uma só das suas posições",
            "`{text}` is {array}, but just one of its elements is needed here",
            help "diga a posição entre colchetes, como em `{example}`; para tratar todas, use um laço",
            "give the position in square brackets, as in `{example}`; to handle them all, use a loop";
        E350 NeedsList { name: String } =>
            "os valores de `{name}` vão em uma lista entre colchetes",
            "the values for `{name}` go in a list between square brackets",
            help "escreva, por exemplo, `{name}('%s tem %d anos', [nome, idade])`",
            "write, for example, `{name}('%s is %d', [name, age])`";
        E314 Transfer { name: String, found: String } =>
            "`{name}` não aceita um valor do tipo `{found}`",
            "`{name}` does not take a value of type `{found}`";
        E315 Format { found: String } =>
            "este formato não serve para um valor do tipo `{found}`",
            "this format does not suit a value of type `{found}`",
            help "um número aceita `:largura` e `:largura:casas`; um texto, só `:largura`",
            "a number takes `:width` and `:width:decimals`; a text, only `:width`";
        E316 MisplacedFormat =>
            "um formato com `:` só pode ser usado em um comando de escrita",
            "a format with `:` can only be used when writing";
        E317 EmptyRange { low: i64, high: i64 } =>
            "o intervalo vai de {low} a {high}, e assim não tem nenhum valor",
            "the range goes from {low} to {high}, so it has no value",
            help "escreva primeiro o limite menor", "write the smaller bound first";
        E318 MissingResult { name: String, wanted: String } =>
            "falta o valor que a função `{name}` devolve, do tipo `{wanted}`",
            "the value that the function `{name}` gives, of type `{wanted}`, is missing";
        E319 SurplusResult { giver: NoResultGiver } =>
            "{giver} não devolve valor",
            "{giver} gives no value";
        E320 NotPassable { name: String, routine: Noun } =>
            "`{name}` não pode ser passado como argumento",
            "`{name}` cannot be passed as an argument",
            help "declare {routine} que o chame, e passe esse nome",
            "declare {routine} that calls it, and pass that name";
        E321 UngroupedComparisons { and: &'static str } =>
            "cada comparação desta condição precisa ficar entre parênteses",
            "each comparison in this condition must stand in parentheses",
            help "nesta linguagem, operadores como `{and}` são calculados antes das comparações",
            "in this language, operators such as `{and}` are worked out before comparisons";
        E330 NotOrdinal { found: String } =>
            "aqui é preciso um tipo cujos valores se contam um a um, e `{found}` não é assim",
            "a type whose values can be counted one by one is needed here, and `{found}` is not one",
            help "servem os inteiros, os caracteres, os lógicos e as enumerações",
            "integers, characters, logicals and enumerations will do";
        E331 NotAPointer { text: String, found: String } =>
            "`{text}` é do tipo `{found}`, não um ponteiro",
            "`{text}` has type `{found}`, not a pointer";
        E332 SetTooWide { last: i64 } =>
            "um conjunto só guarda valores de 0 a {last}",
            "a set only holds values from 0 to {last}",
            help "use um intervalo menor, como `0..255`", "use a smaller range, such as `0..255`";
        E333 CopiedFile =>
            "um arquivo não pode ser copiado, nem guardado dentro de outro",
            "a file can neither be copied nor kept inside another";
        E334 RepeatedCase =>
            "este valor já aparece em outro caso desta escolha",
            "this value already appears in another case of this choice",
            help "cada valor só pode levar a um caso", "each value may only lead to one case";
        E335 MisplacedList { array: Noun } =>
            "uma lista de valores só serve para iniciar, na declaração, {array} de tamanho constante",
            "a list of values can only start {array} of constant size, where it is declared";
        E336 TooManyValues { room: u64, found: usize } =>
            "aqui há {found} valores, mas só há lugar para {room}",
            "there are {found} values here, but only room for {room}";
        E337 NoPositions { length: i64 } =>
            "um vetor precisa de ao menos uma posição, mas o tamanho deste é {length}",
            "an array needs at least one position, but the size of this one is {length}";

        W240 Parentheses { original: &'static str } =>
            "o {original} só entende esta condição com cada comparação entre parênteses",
            "{original} only understands this condition with each comparison in parentheses";
    }
}

phrases! {
    /// The role of a value in its statement, as the subject of "... must have type".
    pub enum ValueRole {
        Index => "um índice", "an index";
        Bound => "o limite de um intervalo", "a bound of a range";
        Length => "o tamanho de um vetor", "the size of an array";
        Member => "cada elemento deste conjunto", "each member of this set";
        Counter => "a variável que conta as voltas", "the variable that counts the turns";
        CountValue => "cada valor de uma contagem", "each value of a count";
        Layout => "a largura ou o número de casas", "a width or a number of decimals";
        Subject => "o valor a escolher", "the value to choose by";
        CaseLabel => "cada caso desta escolha", "each case of this choice";
        Destination => "o destino de um desvio", "the destination of a jump";
        Alternative => "como a primeira alternativa, a segunda", "like the first alternative, the second";
        Target => "como a primeira variável desta atribuição, cada uma das outras", "like the first variable of this assignment, each of the others";
        Result { name: String } => "o resultado de `{name}`", "the result of `{name}`";
    }
}

phrases! {
    /// The procedure or main program that has a `retorne x` although it cannot return a value. Each
    /// is the subject of "... gives no value".
    pub enum NoResultGiver {
        MainProgram => "o programa principal", "the main program";
        Entry { name: String } => "`{name}` é o programa principal e", "`{name}` is the main program and";
        Procedure { name: String, procedure: Noun } => "`{name}` é {procedure} e por isso", "`{name}` is {procedure} and so";
    }
}

phrases! {
    pub enum TypeHint {
        DeclareResult { heading: String } =>
            "para devolver um valor, declare o tipo dele no cabeçalho: `{heading}`",
            "to give a value, declare its type in the heading: `{heading}`";
        ReturnAlone { keyword: &'static str } =>
            "para encerrar o programa aqui, deixe só o `{keyword}`; para mostrar o valor, escreva-o",
            "to end the program here, leave only the `{keyword}`; to show the value, write it";
        QuotedVariable { name: String } =>
            "entre aspas isto é um texto; tire as aspas para usar a variável `{name}`",
            "in quotes this is a text; remove the quotes to use the variable `{name}`";
        CaretIsNoPower { usage: &'static str } =>
            "nesta linguagem `^` não é a potência; use `{usage}`",
            "in this language `^` is not the power; use `{usage}`";
        Is { ty: String } => "isto é do tipo `{ty}`", "this has type `{ty}`";
        RealDivision { operator: String, quotient: &'static str } =>
            "`{operator}` sempre dá um real; para a divisão inteira use `{quotient}`",
            "`{operator}` always gives a real; use `{quotient}` for integer division";
        Truncate { function: &'static str } =>
            "para desprezar as casas decimais use `{function}(...)`; para mantê-las, use um real",
            "to drop the decimals use `{function}(...)`; to keep them, use a real";
        NumberToText { function: &'static str } =>
            "para transformar o número em texto use `{function}(...)`",
            "to turn the number into a text use `{function}(...)`";
        TextToNumber { function: &'static str } =>
            "para transformar o texto em número use `{function}(...)`",
            "to turn the text into a number use `{function}(...)`";
        Unquote => "entre aspas isto é um texto; tire as aspas", "in quotes this is a text; remove the quotes";
        Quote => "para que isto seja um texto, ponha-o entre aspas", "to make this a text, put it in quotes";
        SingleQuotes => "um caractere fica entre aspas simples, como em `'a'`", "a character stands between single quotes, as in `'a'`";
        DoubleQuotes => "um texto, mesmo de uma letra só, fica entre aspas duplas", "a text, even of one letter, stands between double quotes";
        SeparateOutput =>
            "para escrever texto e número juntos, separe-os com vírgula",
            "to write a text and a number together, separate them with a comma";
        RepeatComparison { equal: &'static str, operator: String } =>
            "cada lado precisa ser uma comparação completa, como em `(x {equal} 1) {operator} (y {equal} 2)`",
            "each side must be a whole comparison, as in `(x {equal} 1) {operator} (y {equal} 2)`";
        SplitComparison { and: &'static str } =>
            "compare dois valores de cada vez, como em `(1 < x) {and} (x < 10)`",
            "compare two values at a time, as in `(1 < x) {and} (x < 10)`";
        CaseIsNoCondition { keyword: &'static str } =>
            "um caso é um valor, não uma condição; para testar condições use `{keyword}`",
            "a case is a value, not a condition; to test conditions use `{keyword}`";
        PromptFirst =>
            "escreva a pergunta em um comando anterior, e deixe aqui só as variáveis",
            "write the question in an earlier statement, and leave only the variables here";
        Substring { function: &'static str } =>
            "para pegar uma letra de um texto use `{function}`", "to take a letter from a text use `{function}`";
        Again => "o mesmo acontece aqui", "the same happens here";
        Repeats { times: usize } =>
            "isto acontece {times} vezes; talvez o engano esteja na declaração",
            "this happens {times} times; the mistake may be in the declaration";
        EarlierCase => "ele aparece primeiro aqui", "it first appears here";
        SharedValue { value: i64 } =>
            "um intervalo inclui os seus dois limites, e o valor {value} está nos dois casos",
            "a range includes both of its bounds, and the value {value} is in both cases";
        FieldByField => "trate um campo de cada vez", "handle one field at a time";
        ExactReference =>
            "a variável é passada por referência, e por isso os tipos precisam ser iguais",
            "the variable is passed by reference, so the types must be the same";
    }
}

/// A noun that is singular or plural according to a count.
#[derive(Clone, Copy, Debug)]
pub enum Counted {
    Arguments(usize),
    Indices(usize),
}

impl Wording for Counted {
    fn text(&self, language: Language) -> String {
        let (count, singular, plural) = match (*self, language) {
            (Self::Arguments(count), Language::Portuguese) => (count, "argumento", "argumentos"),
            (Self::Arguments(count), Language::English) => (count, "argument", "arguments"),
            (Self::Indices(count), Language::Portuguese) => (count, "índice", "índices"),
            (Self::Indices(count), Language::English) => (count, "index", "indices"),
        };
        (if count == 1 { singular } else { plural }).to_owned()
    }
}
