//! Splits a program's input into decoded lines as its bytes arrive.

use std::collections::VecDeque;
use std::mem;

use super::encoding::{Encoding, decode_unmarked};
use super::{END_OF_FILE_MARK, MEBIBYTE, compose};

/// Splits input bytes into lines. It does no I/O, so it suits any way of waiting for bytes.
#[derive(Default)]
pub struct LineSplitter {
    encoding: StreamEncoding,
    /// The bytes not scanned yet. UTF-16 input is already transcoded to UTF-8 here.
    unread: VecDeque<u8>,
    /// The bytes of the current, unfinished line.
    line: Vec<u8>,
    /// Whether the last byte was a CR. A line ends at its CR, so a following LF is skipped.
    after_carriage_return: bool,
    has_ended: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub enum NextLine {
    Ready(String),
    /// No whole line is buffered yet. Call [`LineSplitter::feed`] or [`LineSplitter::end`], and ask
    /// again.
    NeedsBytes,
    /// The line is longer than [`LineSplitter::MAX_LINE_SIZE`].
    TooLong,
    End,
}

#[derive(Default)]
enum StreamEncoding {
    /// The encoding is not known yet: the bytes so far could still start a byte-order mark.
    #[default]
    Undecided,
    Bytes,
    /// UTF-16 input. Holds the bytes of a character that has only partly arrived.
    Utf16(Encoding, Vec<u8>),
}

impl LineSplitter {
    pub const MAX_LINE_SIZE: usize = 16 * MEBIBYTE;

    pub fn feed(&mut self, bytes: &[u8]) {
        match &mut self.encoding {
            StreamEncoding::Undecided => {
                self.unread.extend(bytes);
                if !matches!(
                    self.unread.make_contiguous(),
                    [] | [0xef | 0xfe | 0xff] | [0xef, 0xbb]
                ) {
                    self.decide_encoding();
                }
            }
            StreamEncoding::Bytes => self.unread.extend(bytes),
            StreamEncoding::Utf16(encoding, pending) => {
                pending.extend(bytes);
                let (text, cut) = encoding.decode_utf16(pending);
                *pending = cut.to_owned();
                self.unread.extend(text.as_bytes());
            }
        }
    }

    /// Signals the end of the input.
    pub fn end(&mut self) {
        if matches!(self.encoding, StreamEncoding::Undecided) {
            self.decide_encoding();
        }
        self.has_ended = true;
    }

    pub fn next_line(&mut self) -> NextLine {
        if matches!(self.encoding, StreamEncoding::Undecided) {
            return NextLine::NeedsBytes;
        }
        while let Some(byte) = self.unread.pop_front() {
            let after_carriage_return =
                mem::replace(&mut self.after_carriage_return, byte == b'\r');
            match byte {
                b'\n' if after_carriage_return => {}
                b'\n' | b'\r' => return NextLine::Ready(self.take_line()),
                _ if self.line.len() == Self::MAX_LINE_SIZE => return NextLine::TooLong,
                _ => self.line.push(byte),
            }
        }
        if !self.has_ended {
            return NextLine::NeedsBytes;
        }
        match self.take_line().trim_end_matches(END_OF_FILE_MARK) {
            "" => NextLine::End,
            last => NextLine::Ready(last.to_owned()),
        }
    }

    fn decide_encoding(&mut self) {
        let start = Vec::from(mem::take(&mut self.unread));
        let (encoding, content) = Encoding::marked(&start);
        self.encoding = match encoding {
            Encoding::Utf8 => StreamEncoding::Bytes,
            _ => StreamEncoding::Utf16(encoding, Vec::new()),
        };
        self.feed(content);
    }

    fn take_line(&mut self) -> String {
        let line = compose(&decode_unmarked(&self.line));
        self.line.clear();
        line
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Splits `bytes` into lines, asserting that the result does not depend on how they are
    /// chunked.
    fn lines(bytes: &[u8]) -> Vec<String> {
        let whole = lines_in_pieces(bytes, bytes.len().max(1));
        assert_eq!(lines_in_pieces(bytes, 1), whole);
        whole
    }

    fn lines_in_pieces(bytes: &[u8], size: usize) -> Vec<String> {
        let mut pieces = bytes.chunks(size);
        let mut splitter = LineSplitter::default();
        let mut lines = Vec::new();
        loop {
            match splitter.next_line() {
                NextLine::Ready(line) => lines.push(line),
                NextLine::NeedsBytes => match pieces.next() {
                    Some(piece) => splitter.feed(piece),
                    None => splitter.end(),
                },
                NextLine::TooLong | NextLine::End => return lines,
            }
        }
    }

    #[test]
    fn any_line_end_or_none_ends_a_line() {
        assert_eq!(lines(b"a\r\nb\rc\n\r\nd"), ["a", "b", "c", "", "d"]);
        assert_eq!(lines(b"a\r\n\x1a"), ["a"]);
        assert!(lines(b"").is_empty());
    }

    #[test]
    fn every_encoding_gives_the_same_lines() {
        for bytes in [
            &b"p\xc3\xa9\n1"[..],
            b"pe\xcc\x81\n1",
            b"p\xe9\n1",
            b"\xef\xbb\xbfp\xc3\xa9\n1",
            b"\xff\xfep\0\xe9\0\r\0\n\x001\0",
            b"\xfe\xff\0p\0\xe9\0\n\x001",
        ] {
            assert_eq!(lines(bytes), ["pé", "1"]);
        }
    }

    #[test]
    fn a_pair_of_surrogates_may_arrive_in_pieces() {
        assert_eq!(lines(b"\xff\xfe\x3d\xd8\x00\xde\x3d\xd8a\0"), ["😀\u{fffd}a"]);
    }

    #[test]
    fn the_start_of_a_mark_alone_is_text() {
        assert_eq!(lines(b"\xff"), ["ÿ"]);
    }

    #[test]
    fn a_line_is_ready_at_its_carriage_return() {
        let mut splitter = LineSplitter::default();
        splitter.feed(b"1\r");
        assert_eq!(splitter.next_line(), NextLine::Ready("1".into()));
    }
}
