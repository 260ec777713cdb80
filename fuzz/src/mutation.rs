//! Mutations that usually keep a program syntactically valid.
//!
//! Random bytes nearly always cause a syntax error. That is slow to diagnose, and the input never
//! reaches the checker, the formatter, the converter or the virtual machine.

use std::ops::Range;

use fastrand::Rng;
use libfuzzer_sys::fuzzer_mutate;

/// One mutation in this many is left to libFuzzer, which edits bytes or inserts dictionary words.
const RAW_SHARE: u8 = 6;

const NUMBERS: [&str; 10] =
    ["0", "1", "2", "-1", "255", "65536", "2147483647", "9223372036854775807", "0.5", "1e308"];
const OPERATORS: [&str; 9] = ["+", "-", "*", "/", "%", "^", "<", ">", "="];
const COMMENTS: [&str; 6] = [" // c\n", " /* c */ ", " { c } ", " (* c *) ", "\n", "\n\n"];

/// Mutates the first `size` bytes of `data` in place, and returns the new size.
pub fn mutate(data: &mut [u8], size: usize, max_size: usize, seed: u32) -> usize {
    let mut random = Rng::with_seed(seed.into());
    let text = &data[..size];
    let edit = if random.u8(..RAW_SHARE) == 0 { None } else { edit(text, &mut random) };
    match edit.map(|(range, new)| [&text[..range.start], &new, &text[range.end..]].concat()) {
        Some(changed) if changed.len() <= max_size => {
            data[..changed.len()].copy_from_slice(&changed);
            changed.len()
        }
        _ => fuzzer_mutate(data, size, max_size),
    }
}

/// Writes to `out` the first program with a few lines of the second inserted. Returns the size.
pub fn cross(first: &[u8], second: &[u8], out: &mut [u8], seed: u32) -> usize {
    let mut random = Rng::with_seed(seed.into());
    let at = some_lines(first, 1, &mut random).map_or(0, |line| line.start);
    let borrowed = some_lines(second, 3, &mut random).unwrap_or_default();
    let crossed = [&first[..at], &second[borrowed], &first[at..]].concat();
    let size = crossed.len().min(out.len());
    out[..size].copy_from_slice(&crossed[..size]);
    size
}

/// Picks a random edit: a range of `text` and its replacement.
fn edit(text: &[u8], random: &mut Rng) -> Option<(Range<usize>, Vec<u8>)> {
    let is_name = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii();
    let words = runs(text, is_name);
    let (numbers, names): (Vec<_>, Vec<_>) =
        words.iter().cloned().partition(|word| text[word.start].is_ascii_digit());
    // A word followed by an operator, a comma or a closing bracket is seldom a keyword.
    let is_operand = |word: &&Range<usize>| {
        text[word.end..].trim_ascii_start().first().is_some_and(|next| b",)]+-*/<>=".contains(next))
    };
    let operands: Vec<_> = words.iter().filter(is_operand).cloned().collect();
    let called: Vec<_> = names.into_iter().filter(|it| text.get(it.end) == Some(&b'(')).collect();
    let copy = |range: Range<usize>| text[range].to_vec();

    Some(match random.u8(..8) {
        0 => (random.choice(numbers)?, random.choice(NUMBERS)?.into()),
        1 => (random.choice(operands.clone())?, copy(random.choice(operands)?)),
        2 => (random.choice(called.clone())?, copy(random.choice(called)?)),
        3 => {
            let operators = runs(text, |byte| b"+-*/".contains(&byte));
            (random.choice(operators)?, random.choice(OPERATORS)?.into())
        }
        4 => {
            let operand = random.choice(operands.clone())?;
            let operator = random.choice(OPERATORS)?.as_bytes();
            let other = &text[random.choice(operands)?];
            (operand.clone(), [b"(", &text[operand], operator, other, b")"].concat())
        }
        5 => {
            let end = random.choice(words)?.end;
            (end..end, random.choice(COMMENTS)?.into())
        }
        6 => (some_lines(text, 2, random)?, Vec::new()),
        _ => {
            let start = some_lines(text, 1, random)?.start;
            (start..start, copy(some_lines(text, 2, random)?))
        }
    })
}

/// A random range of up to `most` consecutive lines, including their line ends.
fn some_lines(text: &[u8], most: usize, random: &mut Rng) -> Option<Range<usize>> {
    let lines = runs(text, |byte| byte != b'\n');
    let first = random.choice(0..lines.len())?;
    let next = lines.get(first + random.usize(1..=most));
    Some(lines[first].start..next.map_or(text.len(), |line| line.start))
}

/// The ranges of the maximal runs of bytes for which `belong` is true.
fn runs(text: &[u8], belong: impl Fn(u8) -> bool) -> Vec<Range<usize>> {
    let mut end = 0;
    let chunks = text.chunk_by(|&one, &next| belong(one) == belong(next)).map(|chunk| {
        end += chunk.len();
        end - chunk.len()..end
    });
    chunks.filter(|range| belong(text[range.start])).collect()
}
