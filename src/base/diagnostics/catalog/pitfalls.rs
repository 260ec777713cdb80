use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Warnings about code that reads as one thing and does another.
    pub enum Pitfall {
        W140 EmptyBody { keyword: String } =>
            "este `;` encerra o `{keyword}`, que fica sem nenhum comando",
            "this `;` ends the `{keyword}`, which is left with no statement",
            help "apague o `;`: ele separa um comando do seguinte, e o `{keyword}` ainda não terminou",
            "delete the `;`: it separates one statement from the next, and the `{keyword}` is not over yet";
        W141 MisleadingLayout { contradiction: LayoutContradiction } =>
            "{contradiction}",
            "{contradiction}";
        W142 FallThrough { heading: String } =>
            "o caso anterior não para aqui: a execução continua pelos comandos de `{heading}`",
            "the previous case does not stop here: the run goes on into the statements of `{heading}`";
        W143 MistakenOperator { meaning: OperatorMeaning } =>
            "{meaning}",
            "{meaning}";
        W144 ChangedCopy { name: String, routine: String } =>
            "`{routine}` muda apenas uma cópia: quem chama nunca vê o novo valor de `{name}`",
            "`{routine}` changes only a copy: its caller never sees the new value of `{name}`";
        W145 LeftoverLineEnd { read: String, read_line: &'static str } =>
            "este `{read}` deixa o Enter na entrada, e a próxima leitura não espera o que seria digitado",
            "this `{read}` leaves the Enter in the input, so the next read does not wait for anything to be typed",
            help "use `{read_line}`, que lê o valor e descarta o resto da linha",
            "use `{read_line}`, which reads the value and discards the rest of the line";
    }
}

phrases! {
    /// How the layout of a program contradicts its structure.
    pub enum LayoutContradiction {
        OutsideBody { keyword: String } =>
            "este comando parece estar dentro do `{keyword}`, mas está fora",
            "this statement looks as if it were inside the `{keyword}`, but it is outside";
        DanglingElse { otherwise: String, test: String } =>
            "este `{otherwise}` está alinhado com um `{test}`, mas pertence a outro",
            "this `{otherwise}` is lined up with one `{test}`, but belongs to another";
    }
}

phrases! {
    /// What an operator does, where the student expects arithmetic.
    pub enum OperatorMeaning {
        ExclusiveOr =>
            "aqui `^` não é potência, e sim o ou exclusivo dos bits: `5 ^ 2` dá 7",
            "here `^` is not a power, but the exclusive or of the bits: `5 ^ 2` gives 7";
        Concatenation =>
            "este `+` não soma: depois de um texto, ele põe os números lado a lado, e 1 com 2 vira 12",
            "this `+` does not add: after a text it puts the numbers side by side, so 1 and 2 become 12";
    }
}

phrases! {
    pub enum PitfallHint {
        IsOutside { keyword: String } => "isto fica fora do `{keyword}`", "this is outside the `{keyword}`";
        OnlyBody { keyword: String } =>
            "o `{keyword}` vale só para este comando",
            "the `{keyword}` covers only this statement";
        GroupStatements { keyword: String, opener: &'static str, closer: &'static str } =>
            "para o `{keyword}` valer para vários comandos, ponha-os entre `{opener}` e `{closer}`; se este deve ficar fora, alinhe-o com o `{keyword}`",
            "for the `{keyword}` to cover several statements, put them between `{opener}` and `{closer}`; if this one belongs outside, line it up with the `{keyword}`";
        LinedUpWith => "está alinhado com este", "it is lined up with this one";
        BelongsTo => "mas pertence a este, o mais próximo", "but belongs to this one, the nearest";
        EncloseInner { otherwise: String, test: String, opener: &'static str, closer: &'static str } =>
            "para o `{otherwise}` ser do `{test}` de fora, ponha o `{test}` de dentro entre `{opener}` e `{closer}`",
            "to give the `{otherwise}` to the outer `{test}`, put the inner `{test}` between `{opener}` and `{closer}`";
        CaseEndsHere { stop: &'static str } =>
            "falta um `{stop}` depois deste comando",
            "a `{stop}` is missing after this statement";
        EndEachCase { stop: &'static str } =>
            "termine cada caso com `{stop}`; sem ele, os comandos do caso seguinte também são executados",
            "end each case with `{stop}`; without it, the statements of the next case run too";
        UsePower { usage: &'static str } =>
            "para elevar a uma potência, use `{usage}`; para um quadrado, basta `x * x`",
            "to raise to a power, use `{usage}`; for a square, `x * x` is enough";
        ParenthesizeSum { sum: String } =>
            "para somar antes de juntar ao texto, use parênteses: `({sum})`",
            "to add before joining to the text, use parentheses: `({sum})`";
        CopyChanges { name: String } => "a cópia `{name}` muda aqui", "the copy `{name}` changes here";
        KeepsItsValue { name: String } =>
            "`{name}` continua com o valor que tinha",
            "`{name}` keeps the value that it had";
        PassByReference { parameters: String } =>
            "para mudar a variável de quem chama, use a passagem por referência: {parameters}",
            "to change the caller's variable, pass it by reference: {parameters}";
        PassByName { parameters: String } =>
            "para mudar a variável de quem chama, tire {parameters} da lista dos parâmetros passados por valor",
            "to change the caller's variable, take {parameters} off the list of parameters passed by value";
        ReadsLeftover =>
            "esta leitura recebe só o que sobrou da linha",
            "this read gets only what is left of the line";
        ElseTakesNoCondition { otherwise: &'static str } =>
            "`{otherwise}` não leva condição: ele vale para todos os casos que sobram, então basta apagá-la",
            "`{otherwise}` takes no condition: it covers every remaining case, so deleting the condition is enough";
        TestAgain { otherwise: &'static str, test: &'static str, closer: &'static str } =>
            "para testar outra condição, use `{otherwise} {test}`, com o `{test}` em uma nova linha e com o seu próprio `{closer}`",
            "to test another condition, use `{otherwise} {test}`, with the `{test}` on a new line and with its own `{closer}`";
    }
}
