use std::io;

use super::Limit;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::wording::{phrases, problems};
use crate::base::source::{MAX_SOURCE_SIZE, MEBIBYTE, SourceError, Span};

problems! {
    /// Why a program's source could not be read.
    pub enum InputProblem {
        E190 Binary =>
            "este arquivo não é de texto, então não pode ser um programa",
            "this is not a text file, so it cannot be a program",
            help "se o programa está em um documento do Word, em um PDF ou em um .zip, copie-o para um editor de texto e salve-o em UTF-8",
            "if the program is in a Word document, a PDF or a .zip, copy it to a text editor and save it as UTF-8";
        E191 Unreadable { reason: SystemReason } =>
            "não foi possível ler o arquivo: {reason}",
            "the file could not be read: {reason}";
        E192 NoPrograms { extensions: String } =>
            "não há nenhum programa nesta pasta",
            "there is no program in this folder",
            help "os arquivos procurados são os que terminam em {extensions}",
            "the files looked for are those that end in {extensions}";
    }
}

problems! {
    /// Errors from the console that stop a running program.
    pub enum ConsoleProblem {
        E490 OutputFailed { reason: SystemReason } =>
            "não foi possível escrever a saída do programa: {reason}",
            "the program's output could not be written: {reason}";
        E590 Interrupted { line: String } =>
            "o programa foi interrompido com Ctrl-C na linha {line}",
            "the program was interrupted by Ctrl-C on line {line}";
        E591 LineSize { mebibytes: usize } =>
            "uma linha da entrada passa do limite de {mebibytes} MiB",
            "a line of the input goes past the limit of {mebibytes} MiB",
            help "confira se a entrada é mesmo um texto, com um valor em cada linha",
            "check that the input really is text, with one value on each line";
        E592 OutputSize { bytes: usize } =>
            "a saída do programa passou do limite de {bytes} bytes",
            "the program's output went past the limit of {bytes} bytes",
            help "procure um laço que escreve sem parar",
            "look for a loop that never stops writing";
    }
}

phrases! {
    /// The reason for an I/O error. The system's own text follows its locale, not `--lang`, so the
    /// common reasons are worded here.
    pub enum SystemReason {
        NotFound => "esse caminho não existe", "that path does not exist";
        Denied => "falta permissão", "permission is denied";
        ReadOnly => "ele é somente para leitura", "it is read-only";
        Folder => "esse é o nome de uma pasta", "that is the name of a folder";
        SpecialFile => "esse não é um arquivo comum", "that is not an ordinary file";
        TooLarge => "o arquivo é grande demais", "the file is too large";
        DiskFull => "o disco está cheio", "the disk is full";
        BadName => "esse nome de arquivo não é válido", "that file name is not valid";
        Reserved => "o Windows reserva esse nome para um dispositivo", "Windows keeps that name for a device";
        Exists => "já existe algo com esse nome", "something of that name already exists";
        InUse => "ele está aberto em outro programa", "it is open in another program";
        Other { words: String } => "o sistema respondeu \"{words}\"", "the system answered \"{words}\"";
    }
}

phrases! {
    /// Hints for a path that does not exist.
    pub enum PathHint {
        Similar { name: String } => "você quis dizer `{name}`?", "did you mean `{name}`?";
    }
}

/// A `SourceError` concerns the whole file, so the diagnostic's span is meaningless.
impl From<SourceError> for Diagnostic {
    fn from(error: SourceError) -> Self {
        let mebibytes = MAX_SOURCE_SIZE / MEBIBYTE;
        match error {
            SourceError::TooLarge => Self::new(Limit::SourceSize { mebibytes }, Span::default()),
            SourceError::Binary => Self::new(InputProblem::Binary, Span::default()),
        }
    }
}

/// The Windows error code for a file in use, which has no [`io::ErrorKind`].
const SHARING_VIOLATION: i32 = 32;

impl From<&io::Error> for SystemReason {
    fn from(error: &io::Error) -> Self {
        use io::ErrorKind as Kind;
        match error.kind() {
            Kind::NotFound | Kind::NotADirectory => Self::NotFound,
            Kind::PermissionDenied | Kind::ReadOnlyFilesystem => Self::Denied,
            Kind::IsADirectory => Self::Folder,
            Kind::FileTooLarge => Self::TooLarge,
            Kind::StorageFull | Kind::QuotaExceeded => Self::DiskFull,
            Kind::InvalidFilename => Self::BadName,
            Kind::AlreadyExists => Self::Exists,
            _ if cfg!(windows) && error.raw_os_error() == Some(SHARING_VIOLATION) => Self::InUse,
            _ => Self::Other { words: error.to_string() },
        }
    }
}
