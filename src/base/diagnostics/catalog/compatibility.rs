use crate::base::diagnostics::wording::{phrases, problems};

problems! {
    /// Warnings about code that Lousa accepts, but that is malformed, or that the dialect's
    /// `original` implementation rejects or runs differently.
    pub enum Compatibility {
        W110 Surplus { text: String } =>
            "este `{text}` está sobrando e foi ignorado",
            "this `{text}` is not needed and was ignored";
        W111 ForeignComment { mark: &'static str } =>
            "o resto desta linha foi ignorado, mas não é um comentário desta linguagem",
            "the rest of this line was ignored, but it is not a comment in this language",
            help "comece cada linha de comentário com `{mark}`",
            "start each line of a comment with `{mark}`";
        W112 UnclosedTitle =>
            "faltam as aspas no fim do nome do programa",
            "the quote at the end of the program's name is missing";
        W113 BeforeFirstCase { case: &'static str } =>
            "o que vem antes do primeiro `{case}` nunca é executado",
            "what comes before the first `{case}` never runs";
        W114 IdleReturn { keyword: &'static str } =>
            "este `{keyword}` está no programa principal e não faz nada",
            "this `{keyword}` is in the main program and does nothing";

        W201 Spelling { original: &'static str, written: String, accepted: String } =>
            "o {original} não aceita `{written}`; escreva `{accepted}`",
            "{original} does not accept `{written}`; write `{accepted}`";
        W202 AccentedName { original: &'static str, name: String } =>
            "o {original} não aceita acentos nem cedilha em nomes, como em `{name}`",
            "{original} does not accept accents in names, as in `{name}`";
        W203 ReservedName { original: &'static str, name: String } =>
            "o {original} reserva a palavra `{name}` e não a aceita como nome",
            "{original} reserves the word `{name}` and does not accept it as a name";
        W204 Unsupported { original: &'static str, form: Form } =>
            "o {original} não aceita {form}",
            "{original} does not accept {form}";
        W205 CommentInText { original: &'static str, mark: &'static str } =>
            "o {original} trata `{mark}` como início de comentário até dentro de um texto",
            "{original} takes `{mark}` for the start of a comment even inside a text",
            help "divida o texto entre os dois sinais e junte as partes com `+`",
            "split the text between the two signs and join the parts with `+`";
        W270 Unassigned { original: &'static str, name: String } =>
            "`{name}` pode ainda não ter recebido um valor, e o {original} não aceita usá-la assim",
            "`{name}` may not have been given a value yet, and {original} does not accept such a use",
            help "dê a ela um valor na declaração",
            "give it a value where it is declared";

        W301 ElseIf { original: &'static str, otherwise: &'static str, test: &'static str } =>
            "o {original} ignora a condição de um `{otherwise} {test}` escrito em uma linha só; aqui ela vale",
            "{original} ignores the condition of `{otherwise} {test}` on one line; here it counts",
            help "para funcionar nos dois, passe o `{test}` para a linha de baixo e feche-o também",
            "to work in both, move the `{test}` to the next line and close it too";
        W302 IgnoredText { keyword: String } =>
            "o que vem depois de `{keyword}` nesta linha é ignorado",
            "what follows `{keyword}` on this line is ignored",
            help "se é um comando, passe-o para a linha de baixo; se não é, apague-o",
            "if it is a statement, move it to the next line; if not, delete it";
        W303 ReturnGoesOn { original: &'static str, keyword: &'static str } =>
            "aqui este `{keyword}` sai da função, mas no {original} ela continua executando",
            "here this `{keyword}` leaves the function, but in {original} it goes on running",
            help "para funcionar nos dois, faça com que nenhum comando seja executado depois dele",
            "to work in both, see that no statement runs after it";
        W304 SignedExponent { original: &'static str, number: String } =>
            "o {original} lê o sinal em `{number}` como uma soma ou subtração",
            "{original} reads the sign in `{number}` as an addition or a subtraction",
            help "escreva o número por extenso, ou multiplique por uma potência de 10",
            "write the number out in full, or multiply by a power of 10";
        W305 SharedValue { original: &'static str } =>
            "aqui isto faz uma cópia, mas no {original} mudar um dos dois lados passa a mudar também o outro",
            "here this makes a copy, but in {original} a later change to either side also changes the other",
            help "para funcionar nos dois, copie um campo ou uma posição de cada vez",
            "to work in both, copy one field or element at a time";
    }
}

phrases! {
    /// A construct that an original implementation lacks. Each completes "it does not accept ...".
    #[derive(PartialEq, Eq)]
    pub enum Form {
        DroppedResult => "chamar uma função sem usar o resultado", "calling a function without using its result";
        ArrayAssignment => "copiar um vetor todo de uma vez", "copying a whole array at once";
        ChainedIndices => "um par de colchetes para cada índice; separe-os com vírgula", "a pair of brackets for each index; separate them with a comma";
        ChainedComparison => "uma comparação logo depois de outra, sem parênteses", "a comparison right after another, without parentheses";
        TextOrder => "comparar a ordem de dois textos", "comparing the order of two texts";
        BooleanOrder => "comparar a ordem de dois valores lógicos", "comparing the order of two logical values";
        BareCall => "uma chamada sem `()`", "a call without `()`";
        TextAddition => "juntar textos com `+`", "joining texts with `+`";
        ComputedSize => "um vetor cujo tamanho não é constante", "an array whose size is not constant";
        SwitchOnText => "uma escolha entre textos", "a choice between texts";
        SwitchOnReal => "uma escolha entre números reais", "a choice between reals";
        RealRemainder => "o resto de uma divisão de reais", "the remainder of a division of reals";
        RealForInteger => "um real como índice nem como tamanho de um vetor", "a real as an index or as the size of an array";
        CharacterAgainstText => "comparar um texto com um caractere", "comparing a text with a character";
        TextForCharacter => "um texto no lugar de um caractere", "a text in place of a character";
        ArrayOutput => "escrever um vetor todo de uma vez", "writing a whole array at once";
        AfterJump { keyword: String } =>
            "um comando logo depois de um `{keyword}`, onde ele nunca é executado",
            "a statement right after a `{keyword}`, where it never runs";
        CounterAssignment => "mudar, dentro do laço, a variável que conta as voltas", "changing, inside the loop, the variable that counts its turns";
        SharedCounter => "contar as voltas com um parâmetro, nem com uma variável que outro bloco declara ou muda", "counting turns with a parameter, or with a variable that another block declares or changes";
        UnassignedResult => "uma função que nunca recebe o seu resultado", "a function that is never given its result";
        ShortLiteral => "um texto mais curto do que o vetor que o recebe", "a text that is shorter than the array that takes it";
        BitwiseLogic => "operadores lógicos com inteiros", "logical operators on integers";
        EnumerationOutput => "escrever o valor de uma enumeração", "writing a value of an enumeration";
        EnumerationInput => "ler o valor de uma enumeração", "reading a value of an enumeration";
        BooleanInput => "ler um valor lógico", "reading a logical value";
        OverlappingCases => "um valor em dois casos; aqui vale o primeiro", "a value in two cases; here the first one counts";
        Cast => "usar o nome de um tipo como função", "using the name of a type as a function";
        BareReturn => "este comando fora de uma função", "this statement outside a function";
        CurlyQuotes => "aspas curvas; use as retas (`\"`)", "curly quotes; use straight ones (`\"`)";
        SemicolonAfterCall => "`;` depois deste comando", "`;` after this statement";
        EndlessLoop { closer: &'static str, instead: &'static str } =>
            "`{closer}` na versão atual; escreva `{instead}`",
            "`{closer}` in its current version; write `{instead}`";
        ManyDimensions => "vetores com mais de duas dimensões", "arrays of more than two dimensions";
        NegativeBound => "índices negativos", "negative indices";
        StructuredParameter => "vetores nem registros como parâmetros", "arrays or records as parameters";
        StructuredField => "vetores nem registros dentro de um registro", "arrays or records inside a record";
        RecordParameter => "registros como parâmetros", "records as parameters";
        CommaAfterType => "vírgula depois de um tipo", "a comma after a type";
        TabInText => "tabulação dentro de um texto", "a tab inside a text";
        LargeInteger => "inteiros tão grandes; acrescente `.0`", "integers this large; add `.0`";
        SignAgainstNumber => "este sinal colado no número; separe-os com um espaço", "this sign right against the number; separate them with a space";
        CallAsOperand => "uma chamada como operando; guarde antes o resultado em uma variável", "a call as an operand; store its result in a variable first";
        ComputedStep => "um passo que não seja um número inteiro escrito ali mesmo", "a step other than an integer written in place";
        LoneIf { opener: &'static str, closer: &'static str } =>
            "este comando sozinho em um laço; ponha-o entre `{opener}` e `{closer}`",
            "this statement alone in a loop; put it between `{opener}` and `{closer}`";
        StoredText => "textos em variáveis nem como resultado", "texts in variables or as results";
        IntegerLabel => "números como etiquetas", "numbers as labels";
        SubscriptedCounter => "um índice na variável que controla o laço", "a subscript on the variable that controls a loop";
        ComputedOwnBounds => "limites variáveis em uma tabela própria", "variable bounds in an own array";
        UnspecifiedParameter => "parâmetros sem especificação", "parameters with no specification";
        ComputedConstant => "uma constante cujo valor não esteja escrito ali mesmo", "a constant whose value is not written in place";
        LongHexadecimal { digits: usize } => "mais de {digits} algarismos hexadecimais", "more than {digits} hexadecimal digits";
        ElementByReference => "passar por referência só uma parte de um vetor", "passing just a part of an array by reference";
        Token { text: String } => "`{text}`", "`{text}`";
        CurlyApostrophes => "aspas curvas; use as retas (`'`)", "curly quotes; use straight ones (`'`)";
        Underscore => "`_` em nomes", "`_` in names";
        EmptyText => "um texto vazio", "an empty text";
        SignAfterOperator => "um sinal logo depois de um operador; use parênteses", "a sign right after an operator; use parentheses";
        ExpressionAsConstant => "uma conta no lugar de uma constante", "a calculation in place of a constant";
        InitialValue => "um valor inicial na declaração", "an initial value in a declaration";
        UnnamedType => "um tipo descrito aqui; dê antes um nome a ele", "a type described here; give it a name first";
        ConformantArray => "um vetor com os limites como parâmetros", "an array with its bounds as parameters";
        HeaderAsParameter => "um cabeçalho como parâmetro", "a heading as a parameter";
        RepeatedHeader => "repetir o que o cabeçalho anunciado já disse", "repeating what the announced heading already said";
        DefaultCase => "um caso para todos os outros valores", "a case for all other values";
        RangeLabel => "um intervalo como caso", "a range as a case";
        UndeclaredFile => "um arquivo no cabeçalho que não seja declarado como variável", "a file in the heading that is not declared as a variable";
        UnusualLabel => "etiquetas que não sejam números de 0 a 9999", "labels other than numbers from 0 to 9999";
        IdleLabel => "uma etiqueta que não marca nenhum comando", "a label that marks no statement";
        InwardJump => "um salto para dentro de outro comando", "a jump into another statement";
        ZeroWidth => "largura zero; use 1", "a width of zero; use 1";
        TypeAlias => "tipos novos que não sejam registros", "new types other than records";
        RepeatedSection { keyword: &'static str } => "uma segunda seção `{keyword}`", "a second `{keyword}` section";
        LateSection { keyword: &'static str, after: &'static str } =>
            "a seção `{keyword}` depois de `{after}`", "the `{keyword}` section after `{after}`";
    }
}
