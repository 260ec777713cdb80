//! The public [`Dialect`] type.

use std::fmt;

use crate::dialect;
use crate::pipeline::registry;
use crate::tools::skeleton::skeleton;

/// One of the languages that Lousa runs.
///
/// ```
/// let dialect = lousa::Dialect::named("visualg").unwrap();
///
/// assert_eq!(dialect.title(), "VisuAlg");
/// assert!(lousa::Dialect::all().any(|each| each == dialect));
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Dialect(pub(super) &'static dialect::Dialect);

impl Dialect {
    /// Every dialect.
    ///
    /// ```
    /// let names: Vec<_> = lousa::Dialect::all().map(|dialect| dialect.name()).collect();
    /// assert!(names.contains(&"portugol-studio"));
    /// ```
    pub fn all() -> impl Iterator<Item = Self> {
        registry::all().iter().copied().map(Self)
    }

    /// The dialect with this [name](Self::name), if there is one.
    ///
    /// ```
    /// assert!(lousa::Dialect::named("Pascal").is_some());
    /// assert!(lousa::Dialect::named("cobol").is_none());
    /// ```
    pub fn named(name: &str) -> Option<Self> {
        registry::named(name).map(Self)
    }

    /// The name that `--dialect` takes.
    ///
    /// ```
    /// assert_eq!(lousa::Dialect::named("ALGOL-PT").unwrap().name(), "algol-pt");
    /// ```
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// The name as people write it.
    ///
    /// ```
    /// assert_eq!(lousa::Dialect::named("portugol-studio").unwrap().title(), "Portugol Studio");
    /// ```
    pub fn title(self) -> &'static str {
        self.0.title
    }

    /// The usual extensions of the dialect's files, without the dot.
    ///
    /// ```
    /// let pascal = lousa::Dialect::named("pascal").unwrap();
    /// assert!(pascal.extensions().eq(["pas", "pp"]));
    /// ```
    pub fn extensions(self) -> impl Iterator<Item = &'static str> {
        self.0.extensions.iter().copied()
    }

    /// A small program to start from, as `lousa new` writes it.
    ///
    /// ```
    /// for dialect in lousa::Dialect::all() {
    ///     let report = lousa::run(dialect.skeleton(), "", &lousa::Options::new());
    ///
    ///     assert_eq!(report.dialect(), Some(dialect));
    ///     assert_eq!(report.output(), "Oi, mundo!\n");
    /// }
    /// ```
    pub fn skeleton(self) -> String {
        skeleton(self.0, "")
    }
}

impl Eq for Dialect {}

impl fmt::Debug for Dialect {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_tuple("Dialect").field(&self.name()).finish()
    }
}
