use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Warnings that come from following the paths through a program.
    pub enum FlowLint {
        W121 AlwaysTrue =>
            "esta condição é sempre verdadeira, qualquer que seja o valor testado",
            "this condition is always true, whatever the value that it tests";
        W122 NeverTrue =>
            "esta condição nunca é verdadeira, qualquer que seja o valor testado",
            "this condition is never true, whatever the value that it tests";
        W123 DeadBranch =>
            "este ramo nunca é executado: os testes anteriores não deixam chegar aqui nenhum valor que passe neste",
            "this branch never runs: the earlier tests let no value get here that would pass this one",
            help "os testes são feitos de cima para baixo; confira os valores comparados, e ponha o teste mais restrito primeiro",
            "tests are made from top to bottom; check the values compared, and put the narrowest test first";
        W124 MaybeUnassigned { name: String } =>
            "`{name}` pode chegar aqui sem ter recebido um valor",
            "`{name}` may get here without having been given a value",
            help "dê um valor a `{name}` em todos os caminhos, ou um valor inicial antes dos testes",
            "give `{name}` a value on every path, or a first value before the tests";
        W125 LeavesArray { array: String, position: i64, low: i64, high: i64 } =>
            "o laço chega à posição {position} de `{array}`, mas as posições vão de {low} a {high}",
            "the loop gets to position {position} of `{array}`, but the positions go from {low} to {high}",
            help "ajuste os limites do laço para que o índice fique entre {low} e {high}",
            "adjust the bounds of the loop so that the index stays between {low} and {high}";
    }
}

phrases! {
    pub enum FlowHint {
        OneAlwaysHolds { and: &'static str, or: &'static str } =>
            "com `{or}` basta uma parte ser verdadeira, e aqui sempre há uma; para exigir todas, use `{and}`",
            "with `{or}` one true part is enough, and here there always is one; to require them all, use `{and}`";
        NeverTogether { and: &'static str, or: &'static str } =>
            "com `{and}` todas as partes precisam valer ao mesmo tempo, e estas se contradizem; se basta uma, use `{or}`; se é um intervalo, confira os sinais",
            "with `{and}` all the parts must hold at once, and these contradict each other; if one is enough, use `{or}`; if it is a range, check the signs";
        DecidedHere =>
            "este teste já leva esses valores por outro caminho",
            "this test already sends those values another way";
        AssignedHere { name: String } =>
            "neste caminho `{name}` recebe um valor",
            "on this path `{name}` is given a value";
        WhenTrue { name: String } =>
            "quando isto é verdadeiro, `{name}` fica sem valor",
            "when this is true, `{name}` is left without a value";
        WhenFalse { otherwise: &'static str, name: String } =>
            "quando isto é falso, o `{otherwise}` não dá valor a `{name}`",
            "when this is false, the `{otherwise}` gives `{name}` no value";
        NoElse { otherwise: &'static str, name: String } =>
            "quando isto é falso, não há um `{otherwise}` que dê valor a `{name}`",
            "when this is false, there is no `{otherwise}` to give `{name}` a value";
        InCase { name: String } =>
            "neste caso `{name}` fica sem valor",
            "in this case `{name}` is left without a value";
        NoCase { name: String } =>
            "quando este valor não é nenhum dos casos listados, `{name}` fica sem valor",
            "when this value is none of the listed cases, `{name}` is left without a value";
        CounterTakes { name: String, value: i64 } =>
            "isto faz `{name}` valer {value}",
            "this makes `{name}` take the value {value}";
    }
}
