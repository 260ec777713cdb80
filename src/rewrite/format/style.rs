//! The formatting options that the user can set.

use std::borrow::Cow;
use std::ops::RangeInclusive;

/// The user's formatting options. A field that is `None` follows the dialect's convention.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    /// The spaces in one level of indentation, within [`Style::INDENTS`].
    pub indent: Option<usize>,
    pub keyword_case: Option<KeywordCase>,
}

impl Style {
    pub const INDENTS: RangeInclusive<usize> = 1..=8;
}

/// How the formatter writes keywords. Their accents always stay as they are.
///
/// ```
/// let options = lousa::Options::new().keyword_case(lousa::KeywordCase::Keep);
/// assert_eq!(lousa::format("Begin END.", &options).unwrap().text(), "Begin\nEND.\n");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KeywordCase {
    /// Keywords are written in lower case, as in `enquanto`.
    Lower,
    /// Keywords are written in upper case, as in `ENQUANTO`.
    Upper,
    /// Each keyword stays as it was written.
    Keep,
}

impl KeywordCase {
    /// `keyword` in this case, with one space between its words if it has several.
    pub(super) fn spell(self, keyword: &str) -> Cow<'_, str> {
        let keyword = if keyword.contains(char::is_whitespace) {
            Cow::Owned(keyword.split_whitespace().collect::<Vec<_>>().join(" "))
        } else {
            Cow::Borrowed(keyword)
        };
        match self {
            Self::Lower if keyword.contains(char::is_uppercase) => keyword.to_lowercase().into(),
            Self::Upper if keyword.contains(char::is_lowercase) => keyword.to_uppercase().into(),
            _ => keyword,
        }
    }
}
