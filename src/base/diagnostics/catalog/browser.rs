use crate::base::diagnostics::wording::phrases;

phrases! {
    /// Messages that appear only in the playground.
    pub enum InBrowser {
        ChooseDialect =>
            "confira a primeira linha, ou escolha a linguagem na lista acima do programa",
            "check the first line, or pick the language from the list above the program";
        SaveMemory =>
            "procure um vetor enorme ou um texto que cresce sem parar",
            "look for a huge array or a text that never stops growing";
        FilesFull { mebibytes: usize, files: usize } =>
            "no navegador, um programa pode ter até {files} arquivos, com {mebibytes} MiB ao todo",
            "in the browser, a program may have up to {files} files, of {mebibytes} MiB in all";
        NoSuchFile => "o arquivo não existe", "the file does not exist";
        DeepRecursion { calls: usize } =>
            "Há {calls} chamadas em andamento. Será que a recursão chega ao fim?",
            "There are {calls} calls in progress. Does the recursion ever end?";
        TableCut { rows: usize } =>
            "A tabela foi cortada depois de {rows} linhas, e o programa continuou.",
            "The table was cut after {rows} rows, and the program went on.";
        TooManyVariables =>
            "Há variáveis demais para uma tabela, e algumas ficaram de fora.",
            "There are too many variables for a table, and some were left out.";
    }
}
