use crate::base::diagnostics::wording::{phrases, problems};
use crate::base::diagnostics::{OneOf, Quoted};

problems! {
    /// A name that is unknown, repeated or out of place.
    pub enum Naming {
        E201 Undeclared { name: String, example: String } =>
            "o nome `{name}` não foi declarado",
            "the name `{name}` was not declared",
            help "declare a variável antes de usá-la, como em `{example}`; se a ideia era um texto, ponha-o entre aspas",
            "declare the variable before using it, as in `{example}`; if you meant a text, put it in quotes";
        E202 UnknownType { name: String, types: OneOf<Quoted> } =>
            "não existe o tipo `{name}`",
            "there is no type `{name}`",
            help "use {types}", "use {types}";
        E203 UnknownRoutine { name: String, routine: Noun } =>
            "`{name}` não é um comando, nem {routine} do programa",
            "`{name}` is not a command, nor {routine} of the program",
            help "confira a grafia, ou escreva a declaração que falta; se isto era uma anotação, transforme-a em comentário",
            "check the spelling, or write the missing declaration; if this was a note, make it a comment";
        E204 Duplicate { name: String } =>
            "o nome `{name}` foi declarado duas vezes",
            "the name `{name}` was declared twice",
            help "apague uma das declarações ou dê outro nome a uma delas",
            "delete one of the declarations or rename one of them";
        E205 UnknownField { record: String, name: String, fields: OneOf<Quoted> } =>
            "`{record}` não tem o campo `{name}`",
            "`{record}` has no field `{name}`",
            help "use {fields}", "use {fields}";
        E206 WrongKind { name: String, is: Noun, wanted: Noun } =>
            "`{name}` é {is}, mas aqui é preciso {wanted}",
            "`{name}` is {is}, but {wanted} is needed here";
        E207 NotAssignable { text: String, is: Noun } =>
            "`{text}` é {is} e não pode receber um valor",
            "`{text}` is {is} and cannot be given a value",
            help "só uma variável, ou uma parte dela, guarda valores",
            "only a variable, or a part of one, holds values";
        E208 NotConstant =>
            "este valor precisa ser conhecido antes de o programa começar",
            "this value must be known before the program starts",
            help "use um número ou uma constante; se o tamanho varia, reserve o maior de que vai precisar",
            "use a number or a constant; if the size varies, reserve the largest that you will need";
        E209 UnknownLabel { name: String } =>
            "não há uma etiqueta `{name}` que se possa alcançar daqui",
            "there is no label `{name}` that can be reached from here",
            help "um desvio pode sair de um bloco ou de um laço, mas não entrar neles",
            "a jump may leave a block or a loop, but not enter one";
        E210 BoundFromOwnBlock { name: String } =>
            "`{name}` é deste mesmo bloco, e ainda não existe quando os limites são calculados",
            "`{name}` belongs to this same block, and does not exist yet when the bounds are computed",
            help "dê valor a `{name}` em um bloco externo e declare a tabela em um bloco interno",
            "give `{name}` its value in an outer block, and declare the array in an inner one";
        E220 JumpOutsideLoop { keyword: String } =>
            "este `{keyword}` não está dentro de um laço",
            "this `{keyword}` is not inside a loop",
            help "confira onde o laço termina; se ele tem mais de um comando, agrupe-os em um bloco",
            "check where the loop ends; if it has more than one statement, group them in a block";
        E221 MissingBody { name: String } =>
            "`{name}` foi anunciado aqui, mas o seu corpo não aparece",
            "`{name}` was announced here, but its body does not appear",
            help "declare `{name}` de novo mais abaixo, com os seus comandos",
            "declare `{name}` again further down, with its statements";
        E222 ForwardDiffers { name: String } =>
            "este cabeçalho de `{name}` é diferente do que foi anunciado",
            "this heading of `{name}` differs from the one that was announced",
            help "use os mesmos parâmetros e o mesmo tipo de resultado nos dois",
            "use the same parameters and the same result type in both";

        W120 BreakOutsideLoop { keyword: String } =>
            "este `{keyword}` não está dentro de um laço e não faz nada",
            "this `{keyword}` is not inside a loop and does nothing";
    }
}

/// What a name or an expression stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    Variable,
    Constant,
    Type,
    Procedure,
    Function,
    /// A procedure or a function.
    Routine,
    Label,
    Switch,
    Value,
}

phrases! {
    /// What a message calls a thing. Where there are synonyms, the dialect's `Spelling` picks one.
    #[derive(Copy)]
    pub enum Noun {
        Variable => "uma variável", "a variable";
        Constant => "uma constante", "a constant";
        Type => "um tipo", "a type";
        Label => "uma etiqueta", "a label";
        Switch => "um comutador", "a switch";
        Value => "um valor", "a value";

        Vetor => "um vetor", "an array";
        Tabela => "uma tabela", "an array";
        Quadro => "um quadro", "an array";
        Array => "um `array`", "an array";

        Registro => "um registro", "a record";
        Registo => "um registo", "a record";
        Record => "um `record`", "a record";

        Procedure => "um procedimento", "a procedure";
        Function => "uma função", "a function";
        Routine => "um procedimento ou uma função", "a procedure or a function";
        ProcedureKeyword => "uma `procedure`", "a procedure";
        FunctionKeyword => "uma `function`", "a function";
        RoutineKeywords => "uma `procedure` ou uma `function`", "a procedure or a function";
        UntypedFunction => "uma função sem tipo", "a function without a type";
        UntypedProcedure => "um procedimento sem tipo", "a procedure without a type";
        TypedFunction => "uma função com tipo", "a function with a type";
        TypedProcedure => "um procedimento com tipo", "a procedure with a type";
        Subroutine => "uma sub-rotina", "a subroutine";
        SubroutineWithResult => "uma sub-rotina com resultado", "a subroutine with a result";
        SubroutineWithoutResult => "uma sub-rotina sem resultado", "a subroutine without a result";
    }
}

phrases! {
    pub enum NameHint {
        Meant { name: String } => "você quis dizer `{name}`?", "did you mean `{name}`?";
        MeantOneOf { names: OneOf<Quoted> } => "você quis dizer {names}?", "did you mean {names}?";
        OrDeclare { example: String } =>
            "se é outra variável, declare-a, como em `{example}`",
            "if it is another variable, declare it, as in `{example}`";
        Declare { example: String } =>
            "declare a variável antes de usá-la, como em `{example}`",
            "declare the variable before using it, as in `{example}`";
        WrittenHere { usage: &'static str } => "aqui escreve-se `{usage}`", "here it is written `{usage}`";
        Qualify { name: String } => "escreva `{name}`", "write `{name}`";
        DeclaredHere => "a declaração está aqui", "declared here";
        FirstDeclared => "a primeira declaração está aqui", "first declared here";
        OnlyInside { name: String, routine: String } =>
            "há um `{name}` dentro de `{routine}`, mas ele só existe lá; declare outro aqui ou passe-o como argumento",
            "there is a `{name}` inside `{routine}`, but it exists only there; declare another here or pass it as an argument";
        OnlyInBlock { name: String } =>
            "`{name}` só existe dentro do bloco ou do laço que o declara; para usá-lo aqui, declare-o antes desse bloco",
            "`{name}` exists only inside the block or loop that declares it; to use it here, declare it before that block";
        DeclaredLater { name: String } =>
            "um nome só vale depois da sua declaração; mova a de `{name}` para antes deste uso",
            "a name only holds after its declaration; move that of `{name}` to before this use";
        DotIsForLibraries =>
            "nesta linguagem o ponto só vem depois do nome de uma biblioteca; variáveis não têm campos",
            "in this language a dot only follows the name of a library; variables have no fields";
        UseReturn { keyword: &'static str } =>
            "para dar o resultado da função, escreva `{keyword}` e o valor",
            "to give the function's result, write `{keyword}` and the value";
        AssignOrWrite { assignment: &'static str } =>
            "para guardar um valor na variável, escreva `{assignment}` e o valor",
            "to store a value in the variable, write `{assignment}` and the value";
        PassByReference => "passe o arquivo por referência", "pass the file by reference";
        SquareBrackets { array: Noun } => "a posição de {array} vai entre colchetes: `[` e `]`", "the index of {array} goes in square brackets: `[` and `]`";
    }
}
