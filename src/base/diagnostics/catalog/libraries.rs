use crate::base::diagnostics::wording::problems;
use crate::base::diagnostics::{OneOf, Quoted};

problems! {
    /// Errors in including a library or naming one of its members.
    pub enum Inclusion {
        E270 Unsupported { name: String, known: OneOf<Quoted> } =>
            "a biblioteca `{name}` não está disponível aqui",
            "the library `{name}` is not supported here",
            help "o Lousa executa programas de terminal, que podem usar {known}",
            "Lousa runs terminal programs, which may use {known}";
        E271 UnknownLibrary { name: String, known: OneOf<Quoted> } =>
            "não existe a biblioteca `{name}`",
            "there is no library `{name}`",
            help "use {known}", "use {known}";
        E272 NotIncluded { name: String, include: String } =>
            "nenhuma biblioteca foi incluída com o nome `{name}`",
            "no library was included under the name `{name}`",
            help "no começo do programa, antes das variáveis e das funções, escreva `{include}`",
            "at the start of the program, before the variables and functions, write `{include}`";
        E273 UnknownMember { library: &'static str, name: String } =>
            "a biblioteca `{library}` não tem `{name}`",
            "the library `{library}` has no `{name}`";
        E274 Unqualified { name: String, library: &'static str } =>
            "`{name}` pertence à biblioteca `{library}`",
            "`{name}` belongs to the library `{library}`",
            help "inclua essa biblioteca e escreva `{library}.{name}`",
            "include that library and write `{library}.{name}`";
        E275 Late =>
            "as bibliotecas são incluídas no começo do programa, antes das variáveis e das funções",
            "libraries are included at the start of the program, before the variables and functions";
        E276 ForeignName { name: String, languages: OneOf<&'static str> } =>
            "`{name}` é do {languages} e não existe nesta linguagem",
            "`{name}` belongs to {languages} and does not exist in this language",
            help "aqui não há nada pronto que faça o mesmo",
            "there is nothing built in here that does the same";
    }
}

problems! {
    /// Run-time errors for invalid arguments to a library's routines.
    pub enum LibraryFault {
        E470 Slice { start: i64, end: i64, length: i64 } =>
            "não existe o trecho de {start} até {end} em um texto de tamanho {length}",
            "there is no part from {start} to {end} in a text of length {length}",
            help "as posições vão de 0 ao tamanho do texto, e a inicial não pode passar da final",
            "positions go from 0 to the length of the text, and the first cannot be past the last";
        E471 Base { base: i64 } =>
            "a base precisa ser 2, 10 ou 16, mas é {base}",
            "the base must be 2, 10 or 16, but is {base}";
        E472 EmptyDraw { low: i64, high: i64 } =>
            "não há o que sortear de {low} a {high}",
            "there is nothing to draw from {low} to {high}",
            help "escreva primeiro o limite menor", "write the smaller bound first";
        E473 Weekday { day: i64 } =>
            "não existe o dia da semana {day}: eles vão de 1, domingo, a 7, sábado",
            "there is no weekday {day}: they go from 1, Sunday, to 7, Saturday";
        E474 FileMode { mode: i64 } =>
            "{mode} não é um modo de abrir um arquivo",
            "{mode} is not a mode in which to open a file",
            help "use uma das constantes da biblioteca para ler, escrever ou acrescentar",
            "use one of the library's constants for reading, writing or appending";
        E475 AlreadyOpen { name: String } =>
            "o arquivo \"{name}\" já está aberto",
            "the file \"{name}\" is already open",
            help "feche-o antes de abri-lo de novo", "close it before opening it again";
        E476 TooManyFiles { most: usize } =>
            "não é possível ter mais de {most} arquivos abertos ao mesmo tempo",
            "no more than {most} files can be open at once",
            help "feche cada arquivo quando terminar de usá-lo", "close each file when you are done with it";
        E477 NotAFileNumber { number: i64 } =>
            "o número {number} não é o de um arquivo aberto",
            "the number {number} is not that of an open file",
            help "use o número recebido ao abrir o arquivo, e só até fechá-lo",
            "use the number that opening the file gave, and only until it is closed";
        E480 NothingToDelete { name: String } =>
            "o programa tentou apagar o arquivo \"{name}\", que não existe",
            "the program tried to delete the file \"{name}\", which does not exist";
        E481 NoSuchFolder { name: String } =>
            "não existe a pasta \"{name}\"",
            "there is no folder \"{name}\"";
        E482 ListTooLong { found: usize, room: usize } =>
            "a pasta tem {found} nomes para listar, mas o tamanho do vetor é {room}",
            "the folder has {found} names to list, but the array's size is {room}",
            help "declare um vetor maior", "declare a larger array";
    }
}
