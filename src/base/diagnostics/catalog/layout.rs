use crate::base::diagnostics::wording::phrases;

phrases! {
    /// The fixed words around every diagnostic, such as `error` and `help`.
    pub enum DiagnosticWord {
        Error => "erro", "error";
        Warning => "aviso", "warning";
        Hint => "ajuda", "help";
        Note => "nota", "note";
        Fix => "correção", "fix";
        LineBecomes { line: usize } => "a linha {line} fica assim:", "line {line} becomes:";
        RemoveLine { line: usize } => "apague a linha {line}", "delete line {line}";
    }
}
