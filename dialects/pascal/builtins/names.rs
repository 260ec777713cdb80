//! Pascal's predeclared names, grouped by the standard or unit that defines them. None needs
//! `uses`.

use std::sync::OnceLock;

use super::files::{elements, io_result, opening, reading, writing};
use super::formatting::{masks, notations, radixes, templates};
use super::{Convention, colors, crt, dates, keys, math_unit, numbers, string_utilities, strings};
use crate::frontend::rules::{Builtin, Definition, Intrinsic, Outputs, StandardFile};
use crate::runtime::Kind;
use crate::runtime::library::{math, text};

const MAXINT: i64 = i32::MAX as i64;
const INTEGER: Definition = Definition::Range(i32::MIN as i64, MAXINT);
const CARDINAL: Definition = Definition::Range(0, u32::MAX as i64);

pub fn predeclared(Convention { is_iso, is_portuguese }: Convention) -> &'static [Builtin] {
    static TABLES: [[OnceLock<Vec<Builtin>>; 2]; 2] = [const { [const { OnceLock::new() }; 2] }; 2];
    TABLES[usize::from(is_iso)][usize::from(is_portuguese)].get_or_init(|| {
        let by_convention = if is_iso { AS_IN_ISO } else { AS_IN_FREE_PASCAL };
        let translated = if is_portuguese { PORTUGUESE } else { &[] };
        [STANDARD, by_convention, translated, TURBO, CRT, SYSUTILS, STRUTILS, MATH, DOS].concat()
    })
}

/// Whether a predeclared name is one of ISO 7185's, in English or in Portuguese.
pub fn is_standard(name: &str) -> bool {
    let mut standard = [STANDARD, AS_IN_ISO, PORTUGUESE].into_iter().flatten();
    standard.any(|builtin| builtin.name.eq_ignore_ascii_case(name))
}

/// Whether Free Pascal or one of its units declares this name.
pub fn is_predeclared(name: &str) -> bool {
    let names = predeclared(Convention { is_iso: false, is_portuguese: false });
    names.iter().any(|builtin| builtin.name.eq_ignore_ascii_case(name))
}

/// The overloads of `length`, `setlength` and `copy` that take an array instead of a string.
pub static ON_ARRAYS: &[Builtin] = &[
    Builtin::intrinsic("length", Intrinsic::Length(0)),
    Builtin::intrinsic("setlength", Intrinsic::Resize),
    Builtin::intrinsic("copy", Intrinsic::Slice),
];

static STANDARD: &[Builtin] = &[
    Builtin::new("integer", INTEGER),
    Builtin::new("real", Definition::Type(Kind::Real)),
    Builtin::new("boolean", Definition::Type(Kind::Boolean)),
    Builtin::new("char", Definition::Type(Kind::Character)),
    Builtin::new("text", Definition::Type(Kind::TextFile)),
    Builtin::new("true", Definition::Boolean(true)),
    Builtin::new("false", Definition::Boolean(false)),
    Builtin::new("maxint", Definition::Integer(MAXINT)),
    // Files
    Builtin::new("input", Definition::StandardFile(StandardFile::Input)),
    Builtin::new("output", Definition::StandardFile(StandardFile::Output)),
    Builtin::intrinsic("read", Intrinsic::Read),
    Builtin::intrinsic("readln", Intrinsic::ReadLine),
    Builtin::intrinsic("write", Intrinsic::Write),
    Builtin::intrinsic("writeln", Intrinsic::WriteLine),
    Builtin::routine("get", &[&elements::GET]),
    Builtin::routine("put", &[&elements::PUT]),
    Builtin::routine("eof", &[&reading::INPUT_IS_AT_END, &reading::IS_AT_END]),
    Builtin::routine("page", &[&writing::PAGE_OUTPUT, &writing::PAGE]),
    // Numbers
    Builtin::routine("abs", &[&math::ABSOLUTE_INTEGER, &math::ABSOLUTE_REAL]),
    Builtin::routine("sqr", &[&math::SQUARE_INTEGER, &math::SQUARE_REAL]),
    Builtin::routine("sqrt", &[&math::SQUARE_ROOT]),
    Builtin::routine("sin", &[&math::SINE]),
    Builtin::routine("cos", &[&math::COSINE]),
    Builtin::routine("arctan", &[&math::ARCTANGENT]),
    Builtin::routine("exp", &[&numbers::EXPONENTIAL]),
    Builtin::routine("ln", &[&math::NATURAL_LOGARITHM]),
    Builtin::routine("trunc", &[&math::WHOLE, &math::TRUNCATE]),
    Builtin::routine("odd", &[&numbers::IS_ODD]),
    // Ordinal values, pointers and arrays
    Builtin::intrinsic("ord", Intrinsic::Ordinal),
    Builtin::intrinsic("chr", Intrinsic::Character),
    Builtin::intrinsic("succ", Intrinsic::Successor),
    Builtin::intrinsic("pred", Intrinsic::Predecessor),
    Builtin::intrinsic("new", Intrinsic::New),
    Builtin::intrinsic("dispose", Intrinsic::Dispose),
    Builtin::intrinsic("pack", Intrinsic::Pack),
    Builtin::intrinsic("unpack", Intrinsic::Unpack),
];

static AS_IN_ISO: &[Builtin] = &[
    Builtin::routine("round", &[&math::WHOLE, &numbers::ROUND_HALF_AWAY]),
    Builtin::routine("reset", &[&opening::RESET_TO_READ]),
    Builtin::routine("rewrite", &[&opening::REWRITE_TO_WRITE]),
    Builtin::routine("eoln", &[&reading::INPUT_IS_AT_LINE_END, &reading::IS_AT_LINE_END]),
];

static AS_IN_FREE_PASCAL: &[Builtin] = &[
    Builtin::routine("round", &[&math::WHOLE, &numbers::ROUND_HALF_EVEN]),
    Builtin::routine("reset", &[&opening::RESET_TO_UPDATE]),
    Builtin::routine("rewrite", &[&opening::REWRITE_TO_UPDATE]),
    Builtin::routine("eoln", &[&reading::INPUT_LINE_IS_SPENT, &reading::LINE_IS_SPENT]),
];

static PORTUGUESE: &[Builtin] = &[
    Builtin::new("inteiro", INTEGER),
    Builtin::new("booleano", Definition::Type(Kind::Boolean)),
    Builtin::new("caracter", Definition::Type(Kind::Character)),
    Builtin::new("texto", Definition::Type(Kind::TextFile)),
    Builtin::new("verdadeiro", Definition::Boolean(true)),
    Builtin::new("falso", Definition::Boolean(false)),
    Builtin::new("intmax", Definition::Integer(MAXINT)),
];

static TURBO: &[Builtin] = &[
    Builtin::new("shortint", Definition::Range(i8::MIN as i64, i8::MAX as i64)),
    Builtin::new("byte", Definition::Range(0, u8::MAX as i64)),
    Builtin::new("smallint", Definition::Range(i16::MIN as i64, i16::MAX as i64)),
    Builtin::new("word", Definition::Range(0, u16::MAX as i64)),
    Builtin::new("longint", INTEGER),
    Builtin::new("longword", CARDINAL),
    Builtin::new("cardinal", CARDINAL),
    Builtin::new("dword", CARDINAL),
    Builtin::new("int64", Definition::Type(Kind::Integer)),
    Builtin::new("qword", Definition::Range(0, i64::MAX)),
    Builtin::new("single", Definition::Type(Kind::Real)),
    Builtin::new("double", Definition::Type(Kind::Real)),
    Builtin::new("extended", Definition::Type(Kind::Real)),
    Builtin::new("currency", Definition::Type(Kind::Real)),
    Builtin::new("string", Definition::Type(Kind::Text)),
    Builtin::new("shortstring", Definition::Type(Kind::Text)),
    Builtin::new("ansistring", Definition::Type(Kind::Text)),
    Builtin::new("textfile", Definition::Type(Kind::TextFile)),
    Builtin::new("ansichar", Definition::Type(Kind::Character)),
    Builtin::new("widechar", Definition::Type(Kind::Character)),
    Builtin::new("widestring", Definition::Type(Kind::Text)),
    Builtin::new("unicodestring", Definition::Type(Kind::Text)),
    Builtin::new("sizeint", Definition::Type(Kind::Integer)),
    Builtin::new("lineending", Definition::Text("\n")),
    Builtin::new("slinebreak", Definition::Text("\n")),
    Builtin::new("maxlongint", Definition::Integer(MAXINT)),
    // Control
    Builtin::intrinsic("break", Intrinsic::Break),
    Builtin::intrinsic("continue", Intrinsic::Continue),
    Builtin::intrinsic("exit", Intrinsic::Exit),
    Builtin::intrinsic("halt", Intrinsic::Halt),
    // Variables of any type, sets and pointers
    Builtin::intrinsic("sizeof", Intrinsic::SizeOf),
    Builtin::intrinsic("fillchar", Intrinsic::Fill),
    Builtin::intrinsic("fillbyte", Intrinsic::Fill),
    Builtin::intrinsic("include", Intrinsic::Include),
    Builtin::intrinsic("exclude", Intrinsic::Exclude),
    Builtin::intrinsic("assigned", Intrinsic::Assigned),
    // Numbers
    Builtin::intrinsic("inc", Intrinsic::Increment),
    Builtin::intrinsic("dec", Intrinsic::Decrement),
    Builtin::intrinsic("low", Intrinsic::Low),
    Builtin::intrinsic("high", Intrinsic::High),
    Builtin::new("pi", Definition::Real(std::f64::consts::PI)),
    Builtin::routine("int", &[&numbers::WHOLE_PART]),
    Builtin::routine("frac", &[&numbers::FRACTION]),
    Builtin::routine("random", &[&math::RANDOM_REAL, &math::RANDOM_BELOW]),
    Builtin::routine("randomize", &[&numbers::RANDOMIZE]),
    // Strings
    Builtin::routine("length", &[&text::LENGTH]),
    Builtin::intrinsic("concat", Intrinsic::Concatenate),
    Builtin::routine("copy", &[&text::COPY, &strings::COPY_REST]),
    Builtin::routine("pos", &[&text::POSITION, &strings::POSITION_FROM]),
    Builtin::new("insert", Definition::Updating(1, &[&strings::INSERT])),
    Builtin::new("delete", Definition::Updating(0, &[&strings::DELETE])),
    Builtin::new("setlength", Definition::Updating(0, &[&strings::RESIZE])),
    Builtin::routine("stringofchar", &[&strings::REPEAT]),
    Builtin::routine("upcase", &[&strings::UPPER_LETTER, &strings::UPPER_CASE]),
    Builtin::routine("lowercase", &[&strings::LOWER_LETTER, &strings::LOWER_CASE]),
    Builtin::intrinsic("str", Intrinsic::Format),
    Builtin::new(
        "val",
        Definition::Storing(&[
            Outputs::procedure(&[&strings::INTEGER_OR_ZERO, &strings::FLAW_IN_INTEGER]),
            Outputs::procedure(&[&strings::REAL_OR_ZERO, &strings::FLAW_IN_REAL]),
            Outputs::procedure(&[&strings::INTEGER_OR_ZERO]),
            Outputs::procedure(&[&strings::REAL_OR_ZERO]),
        ]),
    ),
    Builtin::routine("hexstr", &[&radixes::HEXADECIMAL]),
    Builtin::routine("octstr", &[&radixes::OCTAL]),
    Builtin::routine("binstr", &[&radixes::BINARY]),
    // Files
    Builtin::routine("assign", &[&opening::ASSIGN]),
    Builtin::routine("assignfile", &[&opening::ASSIGN]),
    Builtin::routine("append", &[&opening::APPEND]),
    Builtin::routine("close", &[&opening::CLOSE]),
    Builtin::routine("closefile", &[&opening::CLOSE]),
    Builtin::routine("erase", &[&opening::ERASE]),
    Builtin::routine("rename", &[&opening::RENAME]),
    Builtin::routine("flush", &[&writing::FLUSH]),
    Builtin::routine("seekeof", &[&reading::SEEK_INPUT_END, &reading::SEEK_END]),
    Builtin::routine("seekeoln", &[&reading::SEEK_INPUT_LINE_END, &reading::SEEK_LINE_END]),
    Builtin::routine("seek", &[&elements::SEEK]),
    Builtin::routine("filepos", &[&elements::POSITION]),
    Builtin::routine("filesize", &[&elements::SIZE]),
    Builtin::routine("truncate", &[&elements::TRUNCATE]),
    Builtin::routine("ioresult", &[&io_result::TAKE_RESULT]),
];

static CRT: &[Builtin] = &[
    Builtin::routine("clrscr", &[&crt::CLEAR_SCREEN]),
    Builtin::routine("clreol", &[&crt::CLEAR_REST_OF_LINE]),
    Builtin::routine("gotoxy", &[&crt::MOVE_CURSOR]),
    Builtin::routine("wherex", &[&crt::CURSOR_COLUMN]),
    Builtin::routine("wherey", &[&crt::CURSOR_ROW]),
    Builtin::routine("window", &[&crt::SET_WINDOW]),
    Builtin::routine("cursoron", &[&crt::SHOW_CURSOR]),
    Builtin::routine("cursoroff", &[&crt::HIDE_CURSOR]),
    Builtin::routine("textcolor", &[&colors::SET_FOREGROUND]),
    Builtin::routine("textbackground", &[&colors::SET_BACKGROUND]),
    Builtin::routine("highvideo", &[&colors::BRIGHTEN]),
    Builtin::routine("lowvideo", &[&colors::DIM]),
    Builtin::routine("normvideo", &[&colors::RESET]),
    Builtin::new(
        "textattr",
        Definition::Property { get: &colors::ATTRIBUTE, set: &colors::SET_ATTRIBUTE },
    ),
    Builtin::routine("delay", &[&crt::DELAY]),
    Builtin::routine("sound", &[&crt::SOUND]),
    Builtin::routine("nosound", &[&crt::SILENCE]),
    Builtin::routine("readkey", &[&keys::READ_KEY, &keys::WAIT_FOR_KEY]),
    Builtin::routine("keypressed", &[&keys::IS_KEY_PRESSED]),
    Builtin::new("black", Definition::Integer(0)),
    Builtin::new("blue", Definition::Integer(1)),
    Builtin::new("green", Definition::Integer(2)),
    Builtin::new("cyan", Definition::Integer(3)),
    Builtin::new("red", Definition::Integer(4)),
    Builtin::new("magenta", Definition::Integer(5)),
    Builtin::new("brown", Definition::Integer(6)),
    Builtin::new("lightgray", Definition::Integer(7)),
    Builtin::new("darkgray", Definition::Integer(8)),
    Builtin::new("lightblue", Definition::Integer(9)),
    Builtin::new("lightgreen", Definition::Integer(10)),
    Builtin::new("lightcyan", Definition::Integer(11)),
    Builtin::new("lightred", Definition::Integer(12)),
    Builtin::new("lightmagenta", Definition::Integer(13)),
    Builtin::new("yellow", Definition::Integer(14)),
    Builtin::new("white", Definition::Integer(15)),
    Builtin::new("blink", Definition::Integer(128)),
];

static SYSUTILS: &[Builtin] = &[
    Builtin::routine("inttostr", &[&text::OF_INTEGER]),
    Builtin::routine("floattostr", &[&text::OF_REAL]),
    Builtin::routine("strtoint", &[&strings::TO_INTEGER]),
    Builtin::routine("strtointdef", &[&strings::TO_INTEGER_OR]),
    Builtin::routine("strtofloat", &[&strings::TO_REAL]),
    Builtin::routine("strtoint64", &[&strings::TO_INTEGER]),
    Builtin::routine("strtoint64def", &[&strings::TO_INTEGER_OR]),
    Builtin::routine("strtofloatdef", &[&strings::TO_REAL_OR]),
    Builtin::new(
        "trystrtoint",
        Definition::Storing(&[Outputs::function(&[&strings::TRY_LONGINT], &strings::IS_LONGINT)]),
    ),
    Builtin::new(
        "trystrtoint64",
        Definition::Storing(&[Outputs::function(
            &[&strings::INTEGER_OR_ZERO],
            &strings::IS_INTEGER,
        )]),
    ),
    Builtin::new(
        "trystrtofloat",
        Definition::Storing(&[Outputs::function(&[&strings::TRY_REAL], &strings::IS_REAL)]),
    ),
    Builtin::routine("inttohex", &[&radixes::HEXADECIMAL_AT_LEAST]),
    Builtin::routine(
        "booltostr",
        &[
            &string_utilities::OF_BOOLEAN,
            &string_utilities::OF_BOOLEAN_IN_WORDS,
            &string_utilities::CHOOSE,
        ],
    ),
    Builtin::new("format", Definition::Formatting(&templates::FORMAT)),
    Builtin::routine("formatfloat", &[&masks::WITH_MASK]),
    Builtin::routine("floattostrf", &[&notations::IN_NOTATION]),
    Builtin::new("ffgeneral", Definition::Integer(notations::GENERAL)),
    Builtin::new("ffexponent", Definition::Integer(notations::EXPONENT)),
    Builtin::new("fffixed", Definition::Integer(notations::FIXED)),
    Builtin::new("ffnumber", Definition::Integer(notations::NUMBER)),
    Builtin::new("ffcurrency", Definition::Integer(notations::CURRENCY)),
    // Strings
    Builtin::routine("uppercase", &[&strings::UPPER_CASE]),
    Builtin::routine("ansiuppercase", &[&text::UPPER_CASE]),
    Builtin::routine("ansilowercase", &[&text::LOWER_CASE]),
    Builtin::routine("trim", &[&strings::TRIM]),
    Builtin::routine("trimleft", &[&strings::TRIM_START]),
    Builtin::routine("trimright", &[&strings::TRIM_END]),
    Builtin::routine("leftstr", &[&string_utilities::LEFT]),
    Builtin::routine("rightstr", &[&string_utilities::RIGHT]),
    Builtin::routine("quotedstr", &[&string_utilities::QUOTE]),
    Builtin::routine("comparestr", &[&string_utilities::COMPARE]),
    Builtin::routine("comparetext", &[&string_utilities::COMPARE_IGNORING_CASE]),
    Builtin::routine("sametext", &[&string_utilities::IS_SAME_IGNORING_CASE]),
    Builtin::routine("stringreplace", &[&string_utilities::REPLACE]),
    Builtin::new("rfreplaceall", Definition::Integer(string_utilities::REPLACE_ALL)),
    Builtin::new("rfignorecase", Definition::Integer(string_utilities::IGNORE_CASE)),
    // Dates and times
    Builtin::new("tdatetime", Definition::Type(Kind::Real)),
    Builtin::routine("now", &[&dates::NOW]),
    Builtin::routine("date", &[&dates::TODAY]),
    Builtin::routine("time", &[&dates::TIME_OF_DAY]),
    Builtin::routine("gettickcount64", &[&dates::TICKS]),
    Builtin::routine("encodedate", &[&dates::ENCODE_DATE]),
    Builtin::routine("encodetime", &[&dates::ENCODE_TIME]),
    Builtin::new(
        "decodedate",
        Definition::Storing(&[Outputs::procedure(&[&dates::YEAR, &dates::MONTH, &dates::DAY])]),
    ),
    Builtin::new(
        "decodetime",
        Definition::Storing(&[Outputs::procedure(&[
            &dates::HOUR,
            &dates::MINUTE,
            &dates::SECOND,
            &dates::MILLISECOND,
        ])]),
    ),
    Builtin::routine("dayofweek", &[&dates::WEEKDAY]),
    Builtin::routine("isleapyear", &[&dates::IS_LEAP_YEAR]),
    Builtin::routine("datetostr", &[&dates::DATE_TEXT]),
    Builtin::routine("timetostr", &[&dates::TIME_TEXT]),
    Builtin::routine("datetimetostr", &[&dates::DATE_AND_TIME_TEXT]),
    Builtin::routine("formatdatetime", &[&dates::WITH_MASK]),
    // The environment
    Builtin::routine("fileexists", &[&opening::EXISTS]),
    Builtin::routine("sleep", &[&crt::DELAY]),
];

static STRUTILS: &[Builtin] = &[
    Builtin::routine("midstr", &[&text::COPY]),
    Builtin::routine("posex", &[&text::POSITION, &strings::POSITION_FROM]),
    Builtin::routine("reversestring", &[&string_utilities::REVERSE]),
    Builtin::routine("dupestring", &[&string_utilities::DUPLICATE]),
    Builtin::routine("replacestr", &[&string_utilities::REPLACE_EVERY]),
];

static DOS: &[Builtin] = &[
    Builtin::new(
        "getdate",
        Definition::Storing(&[Outputs::procedure(&[
            &dates::READ_YEAR,
            &dates::LAST_MONTH,
            &dates::LAST_DAY,
            &dates::LAST_WEEKDAY,
        ])]),
    ),
    Builtin::new(
        "gettime",
        Definition::Storing(&[Outputs::procedure(&[
            &dates::READ_HOUR,
            &dates::LAST_MINUTE,
            &dates::LAST_SECOND,
            &dates::LAST_HUNDREDTH,
        ])]),
    ),
];

static MATH: &[Builtin] = &[
    Builtin::routine("power", &[&math::POWER]),
    Builtin::routine("log10", &[&math::DECIMAL_LOGARITHM]),
    Builtin::routine("tan", &[&math::TANGENT]),
    Builtin::routine("arcsin", &[&math::ARCSINE]),
    Builtin::routine("arccos", &[&math::ARCCOSINE]),
    Builtin::routine("floor", &[&math::WHOLE, &numbers::FLOOR]),
    Builtin::routine("ceil", &[&math::WHOLE, &numbers::CEILING]),
    Builtin::routine("min", &[&numbers::LESSER_INTEGER, &numbers::LESSER_REAL]),
    Builtin::routine("max", &[&numbers::GREATER_INTEGER, &numbers::GREATER_REAL]),
    Builtin::routine("intpower", &[&math::POWER]),
    Builtin::routine("log2", &[&math_unit::BINARY_LOGARITHM]),
    Builtin::routine("logn", &[&math_unit::LOGARITHM]),
    Builtin::routine("hypot", &[&math_unit::HYPOTENUSE]),
    Builtin::routine("arctan2", &[&math_unit::ANGLE]),
    Builtin::routine("degtorad", &[&math_unit::TO_RADIANS]),
    Builtin::routine("radtodeg", &[&math_unit::TO_DEGREES]),
    Builtin::routine("cot", &[&math_unit::COTANGENT]),
    Builtin::routine("cotan", &[&math_unit::COTANGENT]),
    Builtin::routine("sec", &[&math_unit::SECANT]),
    Builtin::routine("csc", &[&math_unit::COSECANT]),
    Builtin::routine("sinh", &[&math_unit::HYPERBOLIC_SINE]),
    Builtin::routine("cosh", &[&math_unit::HYPERBOLIC_COSINE]),
    Builtin::routine("tanh", &[&math_unit::HYPERBOLIC_TANGENT]),
    Builtin::routine("sign", &[&math_unit::SIGN]),
    Builtin::routine("roundto", &[&math_unit::ROUND_TO_EVEN]),
    Builtin::routine("simpleroundto", &[&math_unit::ROUND_AWAY, &math_unit::ROUND_AWAY_TO_CENTS]),
    Builtin::routine("randomrange", &[&math_unit::RANDOM_BETWEEN]),
    Builtin::routine("inrange", &[&math_unit::IS_INTEGER_IN_RANGE, &math_unit::IS_REAL_IN_RANGE]),
    Builtin::routine("ensurerange", &[&math_unit::CLAMP_INTEGER, &math_unit::CLAMP_REAL]),
    Builtin::routine(
        "ifthen",
        &[&math_unit::CHOOSE_INTEGER, &math_unit::CHOOSE_REAL, &string_utilities::CHOOSE],
    ),
    Builtin::routine("samevalue", &[&math_unit::IS_SAME, &math_unit::IS_SAME_WITHIN]),
    Builtin::routine("iszero", &[&math_unit::IS_ZERO, &math_unit::IS_ZERO_WITHIN]),
    Builtin::new(
        "divmod",
        Definition::Storing(&[Outputs::procedure(&[&math_unit::QUOTIENT, &math_unit::REMAINDER])]),
    ),
];
