//! Operations written in Rust that compiled code can call.

use super::{Effect, KeyRequest, Kind, Runtime, Word};
use crate::base::diagnostics::Problem;

/// The arguments of a native. The words past its last parameter are garbage.
pub type NativeArguments = [Word; 4];

pub type Outcome<T> = Result<T, Trap>;

pub struct Native {
    pub name: &'static str,
    pub parameters: &'static [Kind],
    pub result: Kind,
    pub run: fn(&mut Runtime, &NativeArguments) -> Outcome<Word>,
}

impl std::fmt::Debug for Native {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}

/// Why the VM must leave its dispatch loop instead of running the next instruction.
#[derive(Debug)]
pub enum Trap {
    /// No input is buffered. The instruction will be retried, so it must have changed nothing.
    NeedsInput,
    /// The instruction needs a key press from the VM's driver. It will be retried, so it must have
    /// changed nothing.
    NeedsKey(KeyRequest),
    /// An invalid input line was dropped. The instruction may be retried to read another.
    BadInput(Box<dyn Problem>),
    /// Memory ran out. The instruction is retried after a garbage collection, so it must have
    /// changed nothing.
    OutOfMemory,
    /// The instruction finished, and asks the driver to perform a terminal action.
    Effect(Effect),
    Failed(Box<dyn Problem>),
}

impl<P: Problem + 'static> From<P> for Trap {
    #[cold]
    fn from(problem: P) -> Self {
        Self::Failed(Box::new(problem))
    }
}

/// Declares [`Native`] statics from typed bodies, so that each signature is written once.
///
/// The first parameter binds the [`Runtime`]; the body returns an [`Outcome`] of the result type.
macro_rules! natives {
    ($(
        $(#[$meta:meta])*
        $visibility:vis fn $name:ident($runtime:pat $(, $parameter:ident: $type:ty)*) -> $result:ty $body:block
    )*) => {$(
        $(#[$meta])*
        $visibility static $name: $crate::runtime::Native = {
            use $crate::runtime::{NativeArguments, Outcome, Runtime, Value, Word};

            #[inline(always)]
            fn typed($runtime: &mut Runtime $(, $parameter: $type)*) -> Outcome<$result> $body

            fn run(runtime: &mut Runtime, &[$($parameter,)* ..]: &NativeArguments) -> Outcome<Word> {
                typed(runtime $(, Value::from_word($parameter))*).map(Value::into_word)
            }

            $crate::runtime::Native {
                name: stringify!($name),
                parameters: &[$(<$type>::KIND),*],
                result: <$result>::KIND,
                run,
            }
        };
    )*};
}

pub(crate) use natives;
