//! The arguments of `lousa grade`, and the [`GradingConfig`] that they set.

use std::num::NonZero;
use std::path::PathBuf;
use std::thread;
use std::time::Duration;

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use jiff::Timestamp;
use jiff::tz::TimeZone;

use crate::base::diagnostics::catalog::{GradeHelp, GradeNotice, Help, OptionValue, Placeholder};
use crate::base::diagnostics::{Language, OneOf};
use crate::base::source::MEBIBYTE;
use crate::hosts::cli::arguments::{self, flag, integer, option, parser, seconds};
use crate::hosts::cli::output;
use crate::hosts::system;
use crate::pipeline::Options;
use crate::runtime::library::number;
use crate::tools::grade::reports::ReportFormat;
use crate::tools::grade::{CompareMode, GradingConfig, OutputComparison};

const SEED: u64 = 1;
const SECONDS: u64 = 1;
const MEBIBYTES: u64 = 128;

/// The memory budget of all concurrent runs together, which bounds the default for `--jobs`.
const SHARED_MEMORY: u64 = 1 << 30;

const MAX_JOBS: usize = 256;

pub fn arguments(language: Language) -> Vec<Arg> {
    let path = |name, placeholder, help| {
        option(name, placeholder, help, language).value_parser(value_parser!(PathBuf))
    };
    let modes = OneOf(CompareMode::ALL.map(CompareMode::name).to_vec());
    let mode = |text: &str| CompareMode::ALL.into_iter().find(|mode| mode.name() == text);
    let formats = OneOf(ReportFormat::ALL.map(ReportFormat::name).to_vec());
    let format = |text: &str| ReportFormat::ALL.into_iter().find(|format| format.name() == text);
    let tolerance = |text: &str| number::real(text).filter(|amount| *amount >= 0.0);
    let jobs = |text: &str| text.parse().ok().filter(|jobs| (1..=MAX_JOBS).contains(jobs));
    vec![
        arguments::path("paths", Placeholder::Path, GradeHelp::Paths, language)
            .action(ArgAction::Append),
        path("cases", Placeholder::Folder, GradeHelp::Cases).required(true),
        path("solution", Placeholder::File, GradeHelp::Solution),
        option("compare", Placeholder::Mode, GradeHelp::Compare, language)
            .value_parser(parser(mode, modes, language)),
        option("tolerance", Placeholder::Number, GradeHelp::Tolerance, language)
            .value_parser(parser(tolerance, OptionValue::Tolerance, language)),
        flag("ignore-prompts", GradeHelp::IgnorePrompts, language),
        flag("echo", Help::Echo, language),
        option(
            "format",
            Placeholder::Format,
            GradeHelp::Format { names: formats.clone() },
            language,
        )
        .value_parser(parser(format, formats, language)),
        output::argument(GradeHelp::Output, language),
        option("timeout", Placeholder::Seconds, GradeHelp::Timeout { default: SECONDS }, language)
            .value_parser(seconds(language)),
        option("max-steps", Placeholder::Number, Help::MaxSteps, language)
            .value_parser(integer(0, language)),
        option(
            "max-memory",
            Placeholder::Mebibytes,
            Help::MaxMemory { default: MEBIBYTES },
            language,
        )
        .value_parser(integer(1, language)),
        option("max-output", Placeholder::Mebibytes, GradeHelp::MaxOutput, language)
            .value_parser(integer(1, language)),
        option("jobs", Placeholder::Number, GradeHelp::Jobs, language).short('j').value_parser(
            parser(jobs, OptionValue::Between { least: 1, most: MAX_JOBS }, language),
        ),
        option("seed", Placeholder::Number, GradeHelp::Seed { default: SEED }, language)
            .value_parser(integer(0, language)),
        arguments::dialect(language),
        flag("keep-going", Help::KeepGoing, language),
        flag("case-sensitive", Help::CaseSensitive, language),
    ]
}

pub fn config(matches: &ArgMatches, language: Language) -> Result<GradingConfig, GradeNotice> {
    let tolerance: Option<f64> = matches.get_one("tolerance").copied();
    let implied = if tolerance.is_some() { CompareMode::Values } else { CompareMode::default() };
    let mode = matches.get_one("compare").copied().unwrap_or(implied);
    if tolerance.is_some() && !mode.reads_values() {
        return Err(GradeNotice::NeedlessTolerance);
    }
    let in_bytes = |mebibytes: &u64| mebibytes.saturating_mul(MEBIBYTE as u64);
    let max_output = matches.get_one("max-output").map(in_bytes);
    Ok(GradingConfig {
        analysis: Options {
            dialect: arguments::chosen_dialect(matches),
            case_sensitive: matches.get_flag("case-sensitive"),
            keep_going: matches.get_flag("keep-going"),
            ..Options::default()
        },
        comparison: OutputComparison { mode, tolerance: tolerance.unwrap_or(0.0) },
        ignores_prompts: matches.get_flag("ignore-prompts"),
        echo: matches.get_flag("echo"),
        seed: matches.get_one("seed").copied().unwrap_or(SEED),
        moment: noon_today(),
        time: matches.get_one("timeout").copied().unwrap_or(Duration::from_secs(SECONDS)),
        clock: system::processor_clock,
        max_steps: matches.get_one("max-steps").copied(),
        max_memory: in_bytes(matches.get_one("max-memory").unwrap_or(&MEBIBYTES)),
        max_output: max_output.map(|bytes| bytes.try_into().unwrap_or(usize::MAX)),
        language,
    })
}

/// How many programs run at once.
pub fn jobs(matches: &ArgMatches, config: &GradingConfig) -> usize {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let each = config.max_memory.saturating_add(config.max_output.unwrap_or(0) as u64);
    let fitting = (SHARED_MEMORY / each) as usize;
    matches.get_one("jobs").copied().unwrap_or(fitting.clamp(1, cores))
}

/// Today's noon, as the programs' clock. An exercise may need the date, but no mark should depend
/// on the hour of grading.
fn noon_today() -> i64 {
    let today = TimeZone::system().to_datetime(Timestamp::now()).date();
    TimeZone::UTC.to_timestamp(today.at(12, 0, 0, 0)).map_or(0, |noon| noon.as_millisecond())
}
