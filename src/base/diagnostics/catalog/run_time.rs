use super::Counted;
use crate::base::diagnostics::wording::{choose, phrases, problems};
use crate::base::diagnostics::{Language, Wording};

problems! {
    /// Run-time errors.
    pub enum Fault {
        E401 DivisionByZero { dividend: String } =>
            "divisão por zero: o programa tentou dividir {dividend} por 0",
            "division by zero: the program tried to divide {dividend} by 0",
            help "antes de dividir, teste se o divisor é diferente de zero",
            "before dividing, test that the divisor is not zero";
        E402 IndexOutOfRange { index: OrdinalValue, low: OrdinalValue, high: OrdinalValue, indices: Indices } =>
            "a posição {index} não existe: {indices} vão de {low} a {high}",
            "there is no position {index}: {indices} go from {low} to {high}",
            help "confira o valor do índice e os limites do laço que o controla",
            "check the value of the index and the bounds of the loop that controls it";
        E403 IntegerOverflow { operation: String } =>
            "o resultado de {operation} é grande demais para um inteiro",
            "the result of {operation} is too large for an integer",
            help "se o valor deve mesmo ser tão grande, use um real; se não, procure um laço que repete demais",
            "if the value should be this large, use a real; if not, look for a loop that repeats too often";
        E404 RealOverflow =>
            "o resultado é grande demais para um número real",
            "the result is too large for a real number",
            help "o maior real tem cerca de 308 algarismos; procure um laço que repete demais",
            "the largest real has about 308 digits; look for a loop that repeats too often";
        E405 ZeroStep =>
            "o passo do laço é zero, e assim ele nunca chegaria ao fim",
            "the loop's step is zero, so it would never reach its end",
            help "use um passo positivo para subir ou negativo para descer",
            "use a positive step to count up or a negative one to count down";
        E406 EndOfInput { wanted: Wanted } =>
            "a entrada acabou, mas o programa ainda queria ler {wanted}",
            "the input ran out, but the program still wanted to read {wanted}",
            help "forneça um valor para cada variável lida",
            "give a value for every variable that is read";
        E407 BadInput { typed: Excerpt, wanted: Wanted } =>
            "o programa esperava {wanted}, mas recebeu {typed}",
            "the program expected {wanted}, but got {typed}";
        E408 EmptyInput { wanted: Wanted } =>
            "o programa esperava {wanted}, mas recebeu uma linha vazia",
            "the program expected {wanted}, but got an empty line";
        E409 Domain { function: MathFunction, value: String } =>
            "não existe {function} de {value}",
            "there is no {function} of {value}",
            help "teste o valor antes de chamar a função",
            "test the value before calling the function";
        E410 Power { base: String, exponent: String } =>
            "não é possível elevar {base} a {exponent}",
            "{base} cannot be raised to {exponent}",
            help "uma base negativa pede expoente inteiro, e a base zero pede expoente positivo",
            "a negative base needs a whole exponent, and a zero base needs a positive one";
        E411 TooLargeForInteger { value: String } =>
            "o valor {value} é grande demais para um inteiro",
            "the value {value} is too large for an integer";
        E412 NotAnInteger { value: String } =>
            "aqui é preciso um inteiro, mas o valor é o real {value}",
            "an integer is needed here, but the value is the real {value}";
        E413 Conversion { text: Excerpt, wanted: Wanted } =>
            "não é possível converter {text} em {wanted}",
            "{text} cannot be converted to {wanted}";
        E414 CharacterCode { code: i64, highest: i64 } =>
            "não existe caractere de código {code}: os códigos vão de 0 a {highest}",
            "no character has the code {code}: codes go from 0 to {highest}";
        E415 EmptyText =>
            "o texto está vazio, mas aqui é preciso ao menos um caractere",
            "the text is empty, but at least one character is needed here";
        E416 FileFailed { name: String, reason: String } =>
            "não foi possível usar o arquivo \"{name}\": {reason}",
            "the file \"{name}\" could not be used: {reason}";
        E417 WrongKind { wanted: KindName, found: KindName } =>
            "aqui é preciso {wanted}, mas o que chegou foi {found}",
            "{wanted} is needed here, but {found} was given",
            help "confira os argumentos da chamada; com os parâmetros especificados, o erro aparece antes de executar",
            "check the arguments of the call; with the parameters specified, the error shows before the run";
        E418 ArgumentCount { name: String, wanted: usize, found: usize, noun: Counted } =>
            "o procedimento chamado aqui é `{name}`, que pede {wanted} {noun}, mas recebeu {found}",
            "the procedure called here is `{name}`, which takes {wanted} {noun}, but got {found}";
        E419 NotAVariable =>
            "não se pode guardar um valor neste parâmetro: o que foi passado por nome não é uma variável",
            "no value can be stored in this parameter: what was passed by name is not a variable",
            help "passe uma variável, ou faça o procedimento receber este parâmetro por valor",
            "pass a variable, or make the procedure take this parameter by value";
        E420 Rank { wanted: usize, found: usize, noun: Counted } =>
            "a tabela recebida pede {wanted} {noun}, mas é usada com {found}",
            "the array that was given takes {wanted} {noun}, but is used with {found}";
        E421 EmptyArray { index: i64 } =>
            "a posição {index} não existe: os limites não deixaram nenhuma posição",
            "there is no position {index}: the bounds left no position at all",
            help "confira os valores dos limites no momento da declaração, ou o tamanho dado a um vetor dinâmico",
            "check the values of the bounds at the moment of the declaration, or the length given to a dynamic array";
        E422 Root { index: String, value: String } =>
            "não é possível calcular a raiz de índice {index} de {value}",
            "the root of index {index} of {value} cannot be calculated",
            help "o número não pode ser negativo, e o índice não pode ser zero",
            "the number cannot be negative, and the index cannot be zero";
        E423 NotADate { value: String } =>
            "o valor {value} está fora do calendário",
            "the value {value} is outside the calendar",
            help "uma data é a quantidade de milissegundos desde o começo de 1970",
            "a date is the number of milliseconds since the start of 1970";
        E450 Channel { channel: i64, console: i64 } =>
            "o canal {channel} não serve aqui",
            "channel {channel} will not do here",
            help "use o canal {console} para o terminal, ou um de 2 a 15 para um arquivo",
            "use channel {console} for the terminal, or one from 2 to 15 for a file";
        E451 Raised { reason: Excerpt, value: String } =>
            "o programa acusou uma falha: {reason}, com o valor {value}",
            "the program reported a fault: {reason}, with the value {value}";
        E452 NoSuchFile { name: String } =>
            "o programa tentou ler o arquivo \"{name}\", que não existe",
            "the program tried to read the file \"{name}\", which does not exist",
            help "o arquivo deve ficar na pasta do programa",
            "the file must be in the program's folder";
        E458 NegativeModulus { divisor: i64 } =>
            "o divisor de `mod` deve ser positivo, mas é {divisor}",
            "the divisor of `mod` must be positive, but it is {divisor}",
            help "use `abs` no divisor",
            "take `abs` of the divisor";
        E459 FieldSize { size: i64 } =>
            "a largura e o número de casas decimais devem ser ao menos 1, mas aqui o valor é {size}",
            "the width and the number of decimals must be at least 1, but here the value is {size}",
            help "um número nunca é cortado: com largura 1, ele sai sem espaços na frente",
            "a number is never cut: with a width of 1, it comes out with no spaces before it";
        E424 OutOfRange { value: OrdinalValue, low: OrdinalValue, high: OrdinalValue } =>
            "o valor {value} não cabe aqui: este tipo vai de {low} a {high}",
            "the value {value} does not fit here: this type goes from {low} to {high}",
            help "se o valor está certo, declare a variável com um tipo maior",
            "if the value is right, declare the variable with a larger type";
        E425 NoCase { value: OrdinalValue } =>
            "nenhum caso desta escolha tem o valor {value}",
            "no case of this choice has the value {value}",
            help "acrescente um caso para ele, ou teste o valor antes de escolher",
            "add a case for it, or test the value before choosing";
        E426 NilPointer =>
            "este ponteiro não aponta para nada",
            "this pointer points to nothing",
            help "crie a variável antes de usá-la, ou teste antes se o ponteiro é nulo",
            "create the variable before using it, or first test whether the pointer is nil";
        E427 DisposedPointer =>
            "a variável para a qual este ponteiro aponta já foi liberada",
            "the variable that this pointer points to has been disposed of",
            help "guarde o que ainda for preciso, como o próximo de uma lista, antes de liberá-la",
            "keep what is still needed, such as the next in a list, before disposing of it";
        E428 NoCharacter { position: i64, length: usize } =>
            "a posição {position} não existe neste texto, cujo comprimento é {length}",
            "there is no position {position} in this text, whose length is {length}",
            help "as posições vão de 1 até o comprimento do texto",
            "positions go from 1 to the length of the text";
    }
}

impl Fault {
    pub fn index_outside(index: i64, low: i64, high: i64) -> Self {
        let [index, low, high] = [index, low, high].map(OrdinalValue::Number);
        Self::IndexOutOfRange { index, low, high, indices: Indices::Here }
    }

    pub fn value_outside(value: i64, low: i64, high: i64) -> Self {
        let [value, low, high] = [value, low, high].map(OrdinalValue::Number);
        Self::OutOfRange { value, low, high }
    }
}

/// An ordinal value, as the program would write it.
#[derive(Clone, Debug)]
pub enum OrdinalValue {
    Number(i64),
    Name(String),
    /// The value one step past the named last value of a type, which has no name itself.
    After(String),
    Before(String),
}

impl Wording for OrdinalValue {
    fn text(&self, language: Language) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Name(name) => format!("`{name}`"),
            Self::After(name) => choose!(language, "seguinte a `{name}`", "after `{name}`"),
            Self::Before(name) => choose!(language, "anterior a `{name}`", "before `{name}`"),
        }
    }
}

phrases! {
    /// The subject of an out-of-bounds message, such as "the indices of `v`".
    pub enum Indices {
        Here => "aqui os índices", "here the indices";
        Of { array: String } => "os índices de `{array}`", "the indices of `{array}`";
        InDimension { array: String, dimension: usize } =>
            "na {dimension}ª dimensão de `{array}`, os índices", "in dimension {dimension} of `{array}`, the indices";
    }
}

phrases! {
    /// The kind of value that a read or a conversion expects.
    #[derive(Copy)]
    pub enum Wanted {
        Integer => "um número inteiro", "an integer";
        Real => "um número", "a number";
        UnsplitReal =>
            "um número escrito como `7,5`, com as casas decimais junto da vírgula",
            "a number written like `7,5` or `7.5`, with no blank before its decimals";
        Boolean => "`verdadeiro` ou `falso`", "`verdadeiro` or `falso`";
        Text => "um texto", "a text";
        Character => "um caractere", "a character";
        ValueName => "o nome de um dos valores do tipo", "the name of one of the type's values";
    }
}

phrases! {
    pub enum FaultHint {
        PassedHere => "foi isto que se passou", "this is what was passed";
        Holds { text: String, value: OrdinalValue } => "aqui `{text}` vale {value}", "here `{text}` is {value}";
        StartsAtOne =>
            "a primeira posição é a 1; confira se o índice recebeu um valor antes, e onde o laço começa",
            "the first position is 1; check that the index was given a value, and where the loop starts";
        StartsAtZero { length: i64, last: i64 } =>
            "a contagem começa em 0, e por isso a última de {length} posições é a {last}; confira onde o laço termina",
            "counting starts at 0, so the last of {length} positions is {last}; check where the loop ends";
        IsNil { text: String, nil: &'static str } => "aqui `{text}` vale `{nil}`", "here `{text}` is `{nil}`";
        TestForNil { text: String, nil: &'static str } =>
            "crie a variável antes de usá-la, ou teste antes se `{text}` é diferente de `{nil}`",
            "create the variable before using it, or first test that `{text}` is not `{nil}`";
        Reading { variable: String, ty: String } =>
            "ao ler `{variable}`, do tipo `{ty}`", "while reading `{variable}`, of type `{ty}`";
        DeclareReal { variable: String, real: &'static str } =>
            "um inteiro não tem casas decimais; para aceitá-las, declare `{variable}` como `{real}`",
            "an integer has no decimals; to accept them, declare `{variable}` as `{real}`";
    }
}

phrases! {
    /// The kind of a boxed argument, as a run-time type error names it.
    pub enum KindName {
        Nothing => "um procedimento sem resultado", "a procedure with no result";
        Number => "um número", "a number";
        Boolean => "um valor lógico", "a logical value";
        Text => "um texto", "a text";
        Label => "uma etiqueta", "a label";
        Switch => "um comutador", "a switch";
        Routine => "um procedimento", "a procedure";
        Array => "uma tabela", "an array";
        IntegerArray => "uma tabela de inteiros", "an array of integers";
        RealArray => "uma tabela de reais", "an array of reals";
        BooleanArray => "uma tabela de valores lógicos", "an array of logical values";
        TextArray => "uma tabela de textos", "an array of texts";
    }
}

phrases! {
    /// Functions that are not defined for every number.
    pub enum MathFunction {
        SquareRoot => "raiz quadrada", "square root";
        Logarithm => "logaritmo", "logarithm";
        Arcsine => "arco seno", "arcsine";
        Arccosine => "arco cosseno", "arccosine";
        Cotangent => "cotangente", "cotangent";
    }
}

phrases! {
    /// The lines of a run-time error's backtrace, which lists the innermost call first.
    pub enum CallNote {
        Once { routine: String, line: String } =>
            "dentro de `{routine}`, que foi chamada na linha {line}",
            "inside `{routine}`, which was called on line {line}";
        Repeated { routine: String, line: String, times: usize } =>
            "dentro de `{routine}`, que foi chamada {times} vezes seguidas na linha {line}",
            "inside `{routine}`, which was called {times} times in a row on line {line}";
        Cycle { routines: String, lines: String, times: usize } =>
            "dentro de um ciclo de chamadas que se repetiu {times} vezes: {routines} (linhas {lines})",
            "inside a cycle of calls that was repeated {times} times: {routines} (lines {lines})";
        Argument { line: String } =>
            "em um argumento passado por nome, que foi usado na linha {line}",
            "in an argument passed by name, which was used on line {line}";
        Omitted { calls: usize } =>
            "... e de mais {calls} chamadas ...",
            "... and {calls} more calls ...";
    }
}

/// A program's text value, shown in quotes and truncated to 40 characters.
#[derive(Clone, Debug)]
pub struct Excerpt(String);

impl Excerpt {
    pub fn of(text: &str) -> Self {
        match text.char_indices().nth(40) {
            Some((cut, _)) => Self(format!("{}...", &text[..cut])),
            None => Self(text.to_owned()),
        }
    }

    pub fn words(&self) -> &str {
        &self.0
    }
}

impl Wording for Excerpt {
    fn text(&self, _: Language) -> String {
        format!("\"{}\"", self.0)
    }
}
