use crate::base::diagnostics::OneOf;
use crate::base::diagnostics::wording::phrases;

phrases! {
    /// The kind of a name, as an editor shows it.
    pub enum Caption {
        Variable => "Variável", "Variable";
        ByValue => "Parâmetro passado por valor", "Parameter passed by value";
        ByReference => "Parâmetro passado por referência", "Parameter passed by reference";
        ByName => "Parâmetro passado por nome", "Parameter passed by name";
        Constant => "Constante", "Constant";
        Type => "Tipo", "Type";
        Procedure => "Procedimento", "Procedure";
        Function => "Função", "Function";
        FunctionOf { result: String } => "Função que devolve `{result}`", "Function that returns `{result}`";
        Label => "Etiqueta", "Label";
        Switch => "Comutador", "Switch";
        Field => "Campo", "Field";
        Library => "Biblioteca", "Library";
        Within { caption: String, owner: String } => "{caption}, em `{owner}`", "{caption}, in `{owner}`";
    }
}

phrases! {
    /// The title of a quick fix.
    pub enum FixTitle {
        Insert { new: String } => "Inserir `{new}`", "Insert `{new}`";
        Remove { old: String } => "Remover `{old}`", "Remove `{old}`";
        Replace { old: String, new: String } => "Trocar `{old}` por `{new}`", "Replace `{old}` with `{new}`";
        Fix { problem: String } => "Corrigir: {problem}", "Fix: {problem}";
    }
}

phrases! {
    pub enum RenameError {
        NoName => "aqui não há um nome declarado no programa", "there is no name here that the program declares";
        Predefined { name: String } =>
            "`{name}` é um nome da própria linguagem", "`{name}` is one of the language's own names";
        Exported { name: String } =>
            "`{name}` pode estar em uso em outros arquivos, que não seriam alterados",
            "`{name}` may be in use in other files, which would not be changed";
        Broken => "corrija os erros de escrita antes de renomear", "mend the syntax errors before renaming";
        Keyword { name: String } => "`{name}` é uma palavra reservada", "`{name}` is a keyword";
        Invalid { name: String } =>
            "`{name}` não serve de nome: comece com uma letra, e use só letras, algarismos e `_`",
            "`{name}` is not a valid name: start with a letter, and use only letters, digits and `_`";
        Clash { name: String } =>
            "o programa já usa `{name}`, e os dois nomes se confundiriam",
            "the program already uses `{name}`, and the two names would clash";
        Needed { name: String } =>
            "o programa precisa do nome `{name}`", "the program needs the name `{name}`";
    }
}

phrases! {
    /// The language server's error messages to its client.
    pub enum LspMessage {
        Malformed { cause: String } => "mensagem malformada: {cause}", "malformed message: {cause}";
        NoLength => "falta um cabeçalho `Content-Length` válido", "there is no valid `Content-Length` header";
        UnknownMethod { method: String } => "método desconhecido: {method}", "unknown method: {method}";
        NotOpen { uri: String } => "o documento não está aberto: {uri}", "the document is not open: {uri}";
        NotInitialized => "o servidor ainda não recebeu `initialize`", "the server has not had `initialize` yet";
        AlreadyInitialized => "o servidor já recebeu `initialize`", "the server has already had `initialize`";
        ShutDown => "o servidor já recebeu `shutdown`", "the server has already had `shutdown`";
        Cancelled => "o pedido foi cancelado", "the request was cancelled";
        Defect => "o Lousa encontrou um defeito seu ao ler este programa", "Lousa met a defect of its own in reading this program";
        WrongOption { option: &'static str, given: String, known: OneOf<&'static str> } =>
            "Lousa: a opção `{option}` foi ignorada, pois é {given} e deve ser {known}",
            "Lousa: the option `{option}` was ignored, since it is {given} and must be {known}";
    }
}
