//! Large programs that must work and absurd ones that must be rejected, in each dialect and
//! command.

use super::support::Folder;

/// Source templates for building large programs in one dialect. `#` is the placeholder.
struct Templates {
    name: &'static str,
    /// A program that declares an integer `n` and a recursive `f` that returns its argument, with
    /// the placeholders `VARIABLES` and `BODY`.
    program: &'static str,
    variable: &'static str,
    array: &'static str,
    assignment: &'static str,
    print: &'static str,
    test: &'static str,
    otherwise: &'static str,
    end_of_tests: &'static str,
    open_block: &'static str,
    separator: &'static str,
}

const DIALECTS: [Templates; 5] = [
    Templates {
        name: "visualg",
        program: "algoritmo \"a\"\nvar n: inteiro\nVARIABLES\nfuncao f(k: inteiro): inteiro\n\
                  inicio\nse k = 0 entao\nretorne 0\nfimse\nretorne 1 + f(k - 1)\nfimfuncao\n\
                  inicio\nBODY\nfimalgoritmo\n",
        variable: "#: inteiro\n",
        array: "v: vetor[1..#] de real\n",
        assignment: "<-",
        print: "escreva(#)\n",
        test: "se n = # entao\n",
        otherwise: "senao ",
        end_of_tests: "fimse\n",
        open_block: "se n = 0 entao\n",
        separator: "\n",
    },
    Templates {
        name: "portugol",
        program: "ALGORITMO\nDECLARE n NUMERICO\nVARIABLES\nBODY\nFIM_ALGORITMO.\n\
                  SUB-ROTINA f(k NUMERICO)\nSE k = 0 ENTAO RETORNE 0\nRETORNE 1 + f(k - 1)\n\
                  FIM_SUB_ROTINA f\n",
        variable: "# NUMERICO\n",
        array: "v[#] NUMERICO\n",
        assignment: "<-",
        print: "ESCREVA #\n",
        test: "SE n = # ENTAO\n",
        otherwise: "SENAO ",
        end_of_tests: "",
        open_block: "SE n = 0 ENTAO INICIO\n",
        separator: "\n",
    },
    Templates {
        name: "algol-pt",
        program: "começo inteiro n;\nVARIABLES\ninteiro procedimento f(k); valor k; inteiro k;\n\
                  f := se k = 0 então 0 senão 1 + f(k - 1);\nBODY\nfim\n",
        variable: "inteiro #;\n",
        array: "real tabela v[1:#];\n",
        assignment: ":=",
        print: "escreva(#)\n",
        test: "se n = # então\n",
        otherwise: "senão ",
        end_of_tests: "",
        open_block: "começo\n",
        separator: ";\n",
    },
    Templates {
        name: "portugol-studio",
        program: "programa {\ninteiro n = 0\nVARIABLES\nfuncao inteiro f(inteiro k) {\n\
                  se (k == 0) { retorne 0 }\nretorne 1 + f(k - 1)\n}\n\
                  funcao inicio() {\nBODY\n}\n}\n",
        variable: "inteiro #\n",
        array: "real v[#]\n",
        assignment: "=",
        print: "escreva(#)\n",
        test: "se (n == #)\n",
        otherwise: "senao ",
        end_of_tests: "",
        open_block: "se (n == 0) {\n",
        separator: "\n",
    },
    Templates {
        name: "pascal",
        program: "program a;\nvar n: longint;\nVARIABLES\nfunction f(k: longint): longint;\n\
                  begin if k = 0 then f := 0 else f := 1 + f(k - 1) end;\nbegin\nBODY\nend.\n",
        variable: "#: longint;\n",
        array: "v: array[1..#] of real;\n",
        assignment: ":=",
        print: "write(#)\n",
        test: "if n = # then\n",
        otherwise: "else ",
        end_of_tests: "",
        open_block: "begin\n",
        separator: ";\n",
    },
];

#[test]
fn deep_recursion_runs_and_endless_recursion_is_stopped() {
    for dialect in &DIALECTS {
        dialect.works("", &fill(dialect.print, "f(100000)"), "100000");
        let endless = dialect.folder("", &fill(dialect.print, "f(-1)"));
        endless.lousa("run p --max-memory 8").exits(4).says("E504");
    }
}

#[test]
fn a_sum_of_ten_thousand_terms() {
    for dialect in &DIALECTS {
        let sum = fill(dialect.print, ["n"; 10_000].join(" + "));
        dialect.works("", &(dialect.assign("n", 1) + &sum), "10000");
    }
}

#[test]
fn five_thousand_arms() {
    for dialect in &DIALECTS {
        let arms: Vec<_> =
            (1..=5000).map(|n| fill(dialect.test, n) + &fill(dialect.print, n)).collect();
        let body = dialect.assign("n", 5000) + &arms.join(dialect.otherwise) + dialect.end_of_tests;
        dialect.works("", &body, "5000");
    }
}

#[test]
fn a_thousand_variables() {
    let names: Vec<_> = (1..=1000).map(|n| format!("x{n}")).collect();
    for dialect in &DIALECTS {
        let variables: String = names.iter().map(|name| fill(dialect.variable, name)).collect();
        let values: String = names.iter().map(|name| dialect.assign(name, 2)).collect();
        dialect.works(&variables, &(values + &fill(dialect.print, names.join(" + "))), "2000");
    }
}

#[test]
fn the_paths_of_a_thousand_variables_are_followed() {
    let names: Vec<_> = (1..=1000).map(|n| format!("x{n}")).collect();
    for dialect in &DIALECTS {
        let variables: String = names.iter().map(|name| fill(dialect.variable, name)).collect();
        let guarded = |(at, name): (usize, &String)| {
            fill(dialect.test, at) + &dialect.assign(name, 2) + dialect.end_of_tests
        };
        let values: String = names.iter().enumerate().map(guarded).collect();
        let body = dialect.assign("n", "f(1)") + &values + &fill(dialect.print, names.join(" + "));
        // Portugol Studio's globals are assigned by a routine, so their paths are not followed.
        let check = dialect.folder(&variables, &body).lousa("check p");
        assert_eq!(check.exits(0).stderr.contains("W124"), dialect.name != "portugol-studio");
    }
}

#[test]
fn a_chain_of_two_thousand_routines_is_converted() {
    let routine = |n| {
        format!("var x{n}: longint;\nprocedure p{n}; begin p{}; x{n} := x{0} + 1 end;\n", n - 1)
    };
    let routines: String = (1..=2000).map(routine).collect();
    let source = format!(
        "program a;\nvar x0: longint;\nprocedure p0; begin x0 := 1 end;\n{routines}\
         begin p2000; write(x2000) end."
    );
    converts(&Folder::new().with("p", source), "portugol-studio", "2001");
}

/// Each call of `next` increments `n`, which exposes any call that a conversion adds, drops or
/// moves.
#[test]
fn splitting_long_chains_in_a_conversion_keeps_the_evaluation_order() {
    const LENGTH: usize = 450;
    let arms = (0..LENGTH).map(|at| format!("if next = 300 then write({at} + n)\n"));
    let cases = [
        (format!("write(n{})", " + next - n".repeat(LENGTH)), "0"),
        (format!("while next{} < 5 do; write(n)", " + 0".repeat(LENGTH)), "5"),
        (format!("if true{} then; write(n)", " and (next < 300)".repeat(LENGTH)), "300"),
        (arms.collect::<Vec<_>>().join("else "), "599"),
        ("if next = 0 then write(0) else ".repeat(LENGTH) + "write(n)", "450"),
        ("if next = 300 then begin write(n); exit end; n := n + 0;".repeat(LENGTH), "300"),
        (format!("write(''{})", " + 'ab'".repeat(LENGTH)), &"ab".repeat(LENGTH)),
    ];
    for (body, output) in cases {
        let source = format!(
            "program a; var n: longint;\n\
             function next: longint; begin n := n + 1; next := n end;\nbegin n := 0; {body} end."
        );
        let folder = Folder::new().with("p", source);
        DIALECTS.iter().for_each(|target| converts(&folder, target.name, output));
    }
}

#[test]
fn a_long_sum_that_is_passed_by_name_is_not_split() {
    let passing = |terms: usize| {
        let routine = "procedimento p(k); inteiro k; escreva(k);";
        let sum = " + n".repeat(terms);
        Folder::new().with("p", format!("começo inteiro n; {routine} n := 1; p(0{sum}) fim"))
    };
    converts(&passing(200), "pascal", "200");
    passing(201).lousa("convert --to pascal p").exits(1).says("E601");
}

#[test]
fn ten_million_numbers_fit_in_100_mebibytes_and_billions_are_rejected() {
    for dialect in &DIALECTS {
        let array =
            |size: u64| dialect.folder(&fill(dialect.array, size), &dialect.assign("v[1]", 1));
        array(10_000_000).lousa("run p --max-memory 100").exits(0);
        array(2_000_000_000).lousa("run p").exits(4).says("E503");
        // Where integers have 32 bits, the size itself is too large.
        let code = if dialect.name == "portugol-studio" { "E113" } else { "E503" };
        array(1_000_000_000_000).lousa("run p").says(code);
    }
}

#[test]
fn every_command_rejects_absurd_nesting() {
    let parentheses = format!("{}1{}", "(".repeat(5000), ")".repeat(5000));
    for dialect in &DIALECTS {
        for body in [dialect.assign("n", &parentheses), dialect.open_block.repeat(2000)] {
            let folder = dialect.folder("", &body);
            for command in ["run", "check", "fmt", "convert --to pascal"] {
                folder.lousa(&format!("{command} p")).exits(4).says("E502");
            }
        }
    }
}

impl Templates {
    /// Asserts that `check`, `fmt`, `run` and `convert` accept the program, and that it prints
    /// `output`.
    fn works(&self, variables: &str, body: &str, output: &str) {
        let folder = self.folder(variables, body);
        folder.lousa("check p").exits(0);
        folder.lousa("fmt p").exits(0);
        assert_eq!(folder.lousa("run p").exits(0).stdout.trim(), output, "{}", self.name);

        // Convert to the next dialect in the list, so that each is a target once.
        let mut names = DIALECTS.iter().cycle().map(|dialect| dialect.name);
        let target = names.by_ref().skip_while(|&name| name != self.name).nth(1).unwrap();
        converts(&folder, target, output);
    }

    /// A folder with the program in the file `p`.
    fn folder(&self, variables: &str, body: &str) -> Folder {
        Folder::new().with("p", self.program.replace("VARIABLES", variables).replace("BODY", body))
    }

    fn assign(&self, name: &str, value: impl ToString) -> String {
        format!("{name} {} {}{}", self.assignment, value.to_string(), self.separator)
    }
}

fn fill(piece: &str, part: impl ToString) -> String {
    piece.replace('#', &part.to_string())
}

/// Asserts that the program in the file `p` prints `output` after conversion to `target`.
fn converts(folder: &Folder, target: &str, output: &str) {
    folder.lousa(&format!("convert --to {target} p -o {target}")).exits(0);
    assert_eq!(folder.lousa(&format!("run {target}")).exits(0).stdout.trim(), output, "{target}");
}
