use crate::base::diagnostics::wording::phrases;

phrases! {
    /// Placeholders in a trace for a value or a statement that has no source text.
    pub enum TracePlaceholder {
        Disposed => "‹liberado›", "‹disposed›";
        EndOf { routine: String } => "fim de {routine}", "end of {routine}";
    }
}

phrases! {
    /// The title and column headings of a desk check (the table that `lousa trace` prints).
    pub enum TraceHeading {
        Title => "Teste de mesa", "Desk check";
        Program => "Programa", "Program";
        Line => "Linha", "Line";
        Call => "Chamada", "Call";
        Statement => "Comando", "Statement";
        Created => "Memória", "Memory";
        Effect => "Efeito", "Effect";
        Condition => "Condição", "Condition";
        Result => "Retorno", "Result";
        Input => "Entrada", "Input";
        Output => "Saída", "Output";
    }
}

phrases! {
    /// Notes and errors about a desk check (the table that `lousa trace` prints).
    pub enum TraceNote {
        Legend => "valor atribuído pelo comando", "value that the statement assigned";
        Cut { rows: usize } =>
            "A tabela foi cortada depois de {rows} linhas, e o programa continuou. Para ver mais, use --max-rows.",
            "The table was cut after {rows} rows, and the program went on. To see more, use --max-rows.";
        TooManyVariables =>
            "Há variáveis demais para uma tabela. Escolha algumas com --only.",
            "There are too many variables for a table. Pick some with --only.";
        Stopped { line: String, code: &'static str, reason: String } =>
            "A execução parou na linha {line}: {reason} ({code})", "The run stopped on line {line}: {reason} ({code})";
        UnknownVariable { name: String } =>
            "o programa não tem a variável `{name}`", "the program has no variable `{name}`";
    }
}

phrases! {
    /// The text of `lousa trace --help`.
    pub enum TraceHelp {
        Only =>
            "Mostra só estas variáveis, separadas por vírgulas (NOME ou ROTINA.NOME)",
            "Shows only these variables, separated by commas (NAME or ROUTINE.NAME)";
        MaxRows { default: u64 } => "Corta a tabela depois de N linhas (padrão: {default})", "Cuts the table after N rows (default: {default})";
        MaxSteps { default: u64 } =>
            "Interrompe o programa depois de N desvios e chamadas (padrão: {default})",
            "Stops the program after N jumps and calls (default: {default})";
        Output =>
            "Grava a tabela neste arquivo, no formato que a extensão indica",
            "Saves the table in this file, in the format that its extension tells";
        Width =>
            "Largura da tabela de texto, em colunas (padrão: a do terminal)",
            "Width of the text table, in columns (default: the terminal's)";
    }
}
