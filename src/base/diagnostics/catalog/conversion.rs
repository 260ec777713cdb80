use std::sync::Arc;

use crate::base::diagnostics::wording::{phrases, problems};
use crate::base::diagnostics::{Language, Problem, Wording};

problems! {
    /// Errors that stop a conversion, and warnings that its result behaves differently.
    pub enum ConversionProblem {
        E601 Unconvertible { target: &'static str, obstacle: ConversionObstacle } =>
            "não é possível converter isto para {target}: {obstacle}",
            "this cannot be converted to {target}: {obstacle}";
        E602 Invalid { target: &'static str, line: String, cause: Arc<dyn Problem> } =>
            "a conversão daria um programa que não é válido em {target}: {cause}",
            "converting would give a program that is not valid in {target}: {cause}",
            help "a linha gerada seria `{line}`; tente escrever esse trecho de um modo mais simples",
            "the line would be `{line}`; try writing that part in a simpler way";
        E603 OverInput =>
            "o resultado seria gravado por cima do próprio programa",
            "the result would be written over the program itself",
            help "dê outro nome de arquivo em `-o`", "give another file name to `-o`";
        E604 OverOtherDialect { target: &'static str } =>
            "o resultado seria gravado por cima de um programa que não está em {target}",
            "the result would be written over a program that is not in {target}",
            help "dê outro nome de arquivo em `-o`", "give another file name to `-o`";

        W401 Differs { target: &'static str, difference: Difference } =>
            "em {target}, {difference}",
            "in {target}, {difference}";
        W402 Extension { line: String, cause: Arc<dyn Problem> } =>
            "o resultado funciona no Lousa, mas {cause}",
            "the result works in Lousa, but {cause}",
            help "no resultado, veja a linha `{line}`", "in the result, see the line `{line}`";
        W403 SavedAsUtf8 { target: &'static str } =>
            "o arquivo foi gravado em UTF-8, porque tem caracteres que o editor de {target} não mostra",
            "the file was saved as UTF-8, because it has characters that the editor of {target} does not show";
    }
}

impl Wording for Arc<dyn Problem> {
    fn text(&self, language: Language) -> String {
        (**self).text(language)
    }
}

phrases! {
    /// Why a construct cannot be converted to the target dialect.
    pub enum ConversionObstacle {
        Pointers => "lá não há ponteiros", "it has no pointers";
        ScientificNotation => "lá um real não é escrito com expoente nesta largura; indique as casas decimais", "a real is not written with an exponent in this width there; give its decimal places";
        CharacterInput => "lá a entrada é lida por linhas, e não letra por letra", "input is read by lines there, not letter by letter";
        Overflow => "esta conta passa de 2147483647, e lá os inteiros têm outro tamanho", "this result exceeds 2147483647, and integers have another size there";
        ArrayConversion => "lá um vetor não muda de tipo ao ser passado como argumento", "an array does not change its type there when it is passed";
        DynamicArrays => "lá um vetor não muda de tamanho", "an array does not change its size there";
        ZeroBasedParameter => "um parâmetro `array of` não tem conversão; dê limites a ele", "an `array of` parameter has no conversion; give it bounds";
        LoopOverCollection => "lá não há `for ... in`; percorra os índices", "it has no `for ... in`; loop over the indices";
        NamedInput => "lá um valor lógico ou enumerado não é lido por este nome", "a logical or enumerated value is not read by this name there";
        LengthCharacter => "lá a posição 0 de um texto não guarda o comprimento dele", "position 0 of a text does not hold its length there";
        Sets => "lá não há conjuntos", "it has no sets";
        Files => "lá não há arquivos como estes", "it has no such files";
        SharedVariants => "lá dois campos não podem ocupar o mesmo lugar", "two fields cannot share one place there";
        NoEquivalent => "lá não há nada equivalente", "it has nothing of the kind";
        TextFunctions => "lá não há funções que trabalhem com textos", "it has no functions that work on texts";
        SymbolInText => "lá um texto não pode conter aspas nem quebras de linha", "a text cannot hold quotes or line breaks there";
        Infinity => "o divisor é sempre zero, e lá isso é um erro, em vez de dar `Infinity` ou `NaN`", "the divisor is always zero, which is an error there instead of giving `Infinity` or `NaN`";
        RandomNumbers => "lá não há números aleatórios", "it has no random numbers";
        CaseInText => "lá não há como comparar estes textos sem distinguir maiúsculas de minúsculas", "these texts cannot be compared there without regard to case";
        CharacterArrays => "lá um vetor de caracteres não serve como texto", "an array of characters is no text there";
        ArrayOutput => "lá um vetor só pode ser escrito uma posição de cada vez", "an array can only be written one element at a time there";
        RealRemainder => "lá só há resto de divisão entre inteiros", "only a division of integers has a remainder there";
        EnumerationOutput => "lá não há como escrever o nome de um valor enumerado", "the name of an enumerated value cannot be written there";
        RoutineParameter => "uma sub-rotina passada como argumento não tem conversão", "a routine passed as an argument has no conversion";
        UnspecifiedParameter => "lá todo parâmetro precisa de um tipo", "every parameter needs a type there";
        CallByName => "este argumento passado por nome não equivale a um valor nem a uma referência", "this argument by name amounts to neither a value nor a reference";
        UnknownBounds => "os limites deste vetor só são conhecidos durante a execução", "the bounds of this array are only known during the run";
        DifferentBases => "lá uma sub-rotina não pode receber vetores que começam em índices diferentes", "a routine cannot take arrays that start at different indices there";
        SharedPart => "lá uma parte de um vetor só pode ser passada como cópia, e a sub-rotina também usa o vetor", "part of an array can only be passed as a copy there, and the routine also uses the array";
        OwnInitialValue => "lá uma variável de sub-rotina não guarda o seu valor entre chamadas", "a routine's variable does not keep its value between calls there";
        LabelValue => "lá uma etiqueta não pode ser guardada, passada nem escolhida em uma lista", "a label cannot be stored, passed or picked from a list there";
        JumpOutOfRoutine => "um desvio para fora de uma sub-rotina não tem conversão", "a jump out of a routine has no conversion";
        Goto => "lá não há desvios para etiquetas", "it has no jumps to labels";
        HaltInRoutine => "lá uma sub-rotina não pode encerrar o programa", "a routine cannot end the program there";
        LoopOverList => "o corpo deste laço teria de ser repetido para cada elemento da lista", "the body of this loop would have to be repeated for each element of the list";
        RepeatedEffect => "isto teria de ser calculado duas vezes; guarde-o antes em uma variável", "this would have to be computed twice; keep it in a variable first";
        TooDeep => "este trecho é longo ou aninhado demais", "this part is too long or too deeply nested";
        Builtin { name: String } => "lá não há nada que faça o que `{name}` faz aqui", "nothing there does what `{name}` does here";
    }
}

phrases! {
    /// How a converted program behaves differently. Each completes "in {target}, ...".
    pub enum Difference {
        SameDraws => "não há números aleatórios, e o gerador incluído sorteia os mesmos em toda execução", "there are no random numbers, and the generator that was added draws the same ones in every run";
        IntegerWidth => "os inteiros têm outro tamanho, e este valor pode passar de 2147483647", "integers have another size, and this value may exceed 2147483647";
        RestOfLine => "a entrada é lida por linhas, e o resto de uma linha lida pela metade é tomado como vazio", "input is read by lines, and the rest of a line that was half read is taken to be empty";
        NoClearing => "não há como limpar a tela, e isso ficou de fora", "the screen cannot be cleared, so that was left out";
        LeftOut { name: String } => "não há `{name}`, que só muda o aspecto da tela e ficou de fora", "there is no `{name}`, which only changes how the screen looks and was left out";
        NoWaiting => "não há como esperar um tempo ou uma tecla, e a espera ficou de fora", "there is no waiting for a time or a key, so the wait was left out";
        DivisionByZero => "se o divisor for zero, o programa para com um erro, em vez de seguir com `Infinity` ou `NaN`", "a divisor of zero stops the program with an error, instead of giving `Infinity` or `NaN`";
        NotANumeral => "um texto que não é um número interrompe o programa com um erro, em vez de valer zero", "a text that is not a number stops the program with an error, instead of counting as zero";
        UnfittedText => "um texto escrito com largura sai inteiro, seguido de um espaço", "a text written with a width comes out whole, followed by a space";
        WindowsCodes => "os códigos de 128 a 159 dão outros caracteres, os do Windows-1252", "the codes from 128 to 159 give other characters, those of Windows-1252";
        BrokenLine => "toda escrita termina a linha, e o que saía em uma linha só sairá em várias", "every write ends the line, so what came out on one line will take several";
        UsualSpellings => "maiúsculas e minúsculas são diferentes, e a comparação só aceita as grafias mais comuns deste texto", "case matters, and the comparison takes only the usual spellings of this text";
        WholeInput => "este número passou a ser lido como inteiro, porque o programa conta ou indexa com ele", "this number is now read as an integer, because the program counts or indexes with it";
        CharacterCodes => "não há códigos de caracteres, e a tabela que os substitui só tem os visíveis, de 32 a 255", "there are no character codes, and the table that stands for them has only the visible ones, from 32 to 255";
        UncutText => "um texto não é cortado no comprimento declarado", "a text is not cut to its declared length";
    }
}
