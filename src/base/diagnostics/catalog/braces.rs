use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Errors in a dialect with C-like declarations, initialisers and jumps.
    pub enum Braces {
        E170 UnknownEscape { written: String } =>
            "`{written}` não tem significado dentro das aspas",
            "`{written}` has no meaning inside quotes",
            help "use `\\n` para mudar de linha e `\\t` para tabular; para mostrar a própria barra, escreva `\\\\`",
            "use `\\n` for a new line and `\\t` for a tab; to show the backslash itself, write `\\\\`";
        E173 ListNeeded =>
            "os valores iniciais de um vetor, ou de uma linha de matriz, ficam entre chaves",
            "the first values of an array, or of a row of a matrix, stand between braces",
            help "escreva, por exemplo, `{{1, 2, 3}}` para um vetor e `{{{{1, 2}}, {{3, 4}}}}` para uma matriz",
            "write, for example, `{{1, 2, 3}}` for an array and `{{{{1, 2}}, {{3, 4}}}}` for a matrix";
        E174 NoSize =>
            "um vetor precisa ter ao menos uma posição",
            "an array must have at least one element",
            help "escreva o tamanho, como em `[10]`, ou dê os valores iniciais, como em `= {{1, 2, 3}}`",
            "write the size, as in `[10]`, or give the first values, as in `= {{1, 2, 3}}`";
        E175 ListSize { wanted: i64, found: usize } =>
            "o tamanho declarado é {wanted}, mas o desta lista é {found}",
            "the declared size is {wanted}, but this list's is {found}",
            help "dê um valor para cada posição, ou deixe os colchetes vazios para que a lista diga o tamanho",
            "give a value for each element, or leave the brackets empty for the list to tell the size";
        E176 ManyDimensions { most: usize } =>
            "uma matriz tem no máximo {most} dimensões",
            "a matrix has at most {most} dimensions";
        E177 ConstantWithoutValue { name: String } =>
            "falta o valor da constante `{name}`",
            "the value of the constant `{name}` is missing",
            help "uma constante recebe o seu valor na declaração: `{name} = ...`",
            "a constant gets its value where it is declared: `{name} = ...`";
        E178 Unreachable { keyword: String } =>
            "esta declaração nunca seria executada, porque vem logo depois de um `{keyword}`",
            "this declaration would never run, because it comes right after a `{keyword}`",
            help "os casos seguintes a veriam sem o seu valor; passe-a para antes da escolha, ou apague-a",
            "the later cases would see it without its value; move it before the choice, or delete it";
        E179 SecondDefault { words: &'static str } =>
            "uma escolha só pode ter um `{words}`",
            "a choice may have only one `{words}`";
        E155 MayNotReturn { name: String, keyword: &'static str } =>
            "a função `{name}` pode chegar ao fim sem devolver um valor",
            "the function `{name}` may reach its end without giving a value",
            help "todo caminho precisa passar por um `{keyword}`, e os que ficam dentro de laços não contam; ponha um na última linha",
            "every path must go through a `{keyword}`, and those inside loops do not count; put one on the last line";
        E156 NoEntry { name: &'static str } =>
            "falta a função `{name}`, por onde o programa começa",
            "the function `{name}`, where the program starts, is missing";
        E157 EntrySignature { name: &'static str } =>
            "a função `{name}` não pode ter parâmetros nem devolver um valor",
            "the function `{name}` can neither take parameters nor give a value",
            help "a única exceção é um vetor de textos: `{name}(cadeia parametros[])`",
            "the one exception is an array of texts: `{name}(cadeia parametros[])`";
    }
}

phrases! {
    pub enum BracesLabel {
        ClosedHere => "o que vinha antes foi fechado aqui", "what came before was closed here";
        EndsHere => "ela termina aqui", "it ends here";
    }
}
