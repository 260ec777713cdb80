//! Generates well-typed Portugol Studio programs that terminate, never fail and print their state.
//!
//! That dialect has the most features that others lack: fall-through, short-circuit operators, side
//! effects in expressions, early returns, and loops whose limits change. Every stored integer is
//! kept small, so the width of integers never affects the output.

use fastrand::Rng;

const ARRAY_LENGTH: usize = 5;
const FUNCTIONS: usize = 3;

pub fn program(seed: u64) -> String {
    let mut generator = Generator {
        random: Rng::with_seed(seed),
        callable: 0,
        counters: 0,
        can_break: false,
        in_function: false,
    };
    let mut text =
        format!("programa {{\ninteiro a = 3, b = -7, v[{ARRAY_LENGTH}]\nlogico p = falso\n");
    text += "funcao dobra(inteiro &n) {\nn = n * 2 % 50\n}\n";
    generator.in_function = true;
    for number in 0..FUNCTIONS {
        let (body, result) = (generator.statements(2), generator.integer(1));
        text += &format!(
            "funcao inteiro f{number}(inteiro x, inteiro y) {{\n{body}retorne {result} % 50\n}}\n"
        );
        generator.callable += 1;
    }
    generator.in_function = false;
    let body = generator.statements(3) + &generator.statements(2);
    text + &format!(
        "funcao inicio() {{\ninteiro x = 1, y = 2\n{body}escreva(a, \" \", b, \" \", x, \" \", y, \" \", v[2], \"\\n\")\n}}\n}}\n"
    )
}

struct Generator {
    random: Rng,
    /// How many functions are fully generated, and so may be called.
    callable: usize,
    counters: usize,
    can_break: bool,
    in_function: bool,
}

impl Generator {
    fn pick<const N: usize>(&mut self, choices: [&'static str; N]) -> &'static str {
        choices[self.random.usize(..N)]
    }

    fn variable(&mut self) -> &'static str {
        self.pick(["a", "b", "x", "y"])
    }

    fn place(&mut self) -> String {
        match self.random.u8(..4) {
            0 => format!(
                "v[({} % {ARRAY_LENGTH} + {ARRAY_LENGTH}) % {ARRAY_LENGTH}]",
                self.variable()
            ),
            _ => self.variable().to_owned(),
        }
    }

    fn integer(&mut self, depth: u8) -> String {
        match self.random.u8(..if depth == 0 { 3 } else { 9 }) {
            0 => self.random.u8(..10).to_string(),
            1 | 2 => self.place(),
            3 => format!(
                "({} {} {})",
                self.integer(depth - 1),
                self.pick(["/", "%", "*"]),
                self.random.u8(2..6)
            ),
            4 if self.callable > 0 => format!(
                "f{}({}, {})",
                self.random.usize(..self.callable),
                self.integer(depth - 1),
                self.integer(0)
            ),
            5 => format!("({}{})", self.variable(), self.pick(["++", "--"])),
            _ => format!(
                "({} {} {})",
                self.integer(depth - 1),
                self.pick(["+", "-"]),
                self.integer(depth - 1)
            ),
        }
    }

    fn condition(&mut self, depth: u8) -> String {
        match self.random.u8(..if depth == 0 { 3 } else { 7 }) {
            0 => "p".to_owned(),
            1..=3 => format!(
                "{} {} {}",
                self.integer(1),
                self.pick(["<", "<=", ">", "==", "!="]),
                self.integer(0)
            ),
            4 => format!("nao ({})", self.condition(depth - 1)),
            _ => format!(
                "({}) {} ({})",
                self.condition(depth - 1),
                self.pick(["e", "ou"]),
                self.condition(depth - 1)
            ),
        }
    }

    fn statements(&mut self, depth: u8) -> String {
        (0..self.random.u8(1..4)).map(|_| self.statement(depth) + "\n").collect()
    }

    fn breakable(&mut self, depth: u8) -> String {
        let outer = std::mem::replace(&mut self.can_break, true);
        let body = self.statements(depth - 1);
        self.can_break = outer;
        body
    }

    fn statement(&mut self, depth: u8) -> String {
        match self.random.u8(..if depth == 0 { 7 } else { 14 }) {
            0 | 1 => format!("{} = {} % 50", self.place(), self.integer(2)),
            2 => format!("p = {}", self.condition(1)),
            3 => format!("dobra({})", self.variable()),
            4 if self.can_break => format!("se ({}) {{\npare\n}}", self.condition(1)),
            5 if self.in_function => {
                format!("se ({}) {{\nretorne {} % 50\n}}", self.condition(1), self.integer(1))
            }
            4..=6 => format!("escreva({}, \" \", {}, \"\\n\")", self.integer(1), self.integer(1)),
            7 => format!("se ({}) {{\n{}}}", self.condition(1), self.statements(depth - 1)),
            8 => format!(
                "se ({}) {{\n{}}} senao {{\n{}}}",
                self.condition(1),
                self.statements(depth - 1),
                self.statements(depth - 1)
            ),
            9 => self.switch_statement(depth),
            _ => self.loop_statement(depth),
        }
    }

    fn switch_statement(&mut self, depth: u8) -> String {
        let mut text = format!("escolha ({} % 4) {{\n", self.integer(1));
        for label in ["0", "1", "-2", "contrario"].into_iter().take(self.random.usize(2..5)) {
            text += &format!(
                "caso {label}:\n{}{}",
                self.breakable(depth),
                self.pick(["pare\n", "pare\n", ""])
            );
        }
        text + "}"
    }

    fn loop_statement(&mut self, depth: u8) -> String {
        self.counters += 1;
        let (i, body) = (format!("i{}", self.counters), self.breakable(depth));
        match self.random.u8(..5) {
            0 => {
                format!("para (inteiro {i} = 0; {i} < {} % 4; {i}++) {{\n{body}}}", self.variable())
            }
            1 => format!(
                "inteiro {i}\npara ({i} = 5; {i} >= 1; {i} -= 2) {{\n{body}}}\nescreva({i}, \"\\n\")"
            ),
            2 => format!("para (inteiro {i} = 1; {i} <= 3; {i}++) {{\nv[{i}] += {i}\n{body}}}"),
            3 => format!(
                "inteiro {i} = 0\nenquanto ({i} < 3 e ({})) {{\n{i}++\n{body}}}",
                self.condition(1)
            ),
            _ => format!("inteiro {i} = 0\nfaca {{\n{i}++\n{body}}} enquanto ({i} < 2)"),
        }
    }
}
