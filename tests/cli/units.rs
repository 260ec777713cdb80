//! Pascal units beside the program, in every command.

use serde_json::Value;

use super::support::Folder;

const PILHAS: &str = "\
unit Pilhas;
interface
uses contador;
const maximo = 2;
type pilha = record dados: array [1..maximo] of integer; topo: contador.natural end;
var usos: integer;
procedure empilha(var p: pilha; x: integer);
implementation
var n: integer;
procedure anota;
begin n := n + 1; pilhas.usos := n end;
procedure empilha(var p: pilha; x: integer);
begin
  anota;
  p.topo := p.topo + 1;
  p.dados[p.topo] := x
end;
initialization
  n := 100;
  writeln('abre pilhas')
finalization
  writeln('fecha pilhas ', n)
end.
";

/// Uses `pilhas` back, which only an implementation may do.
const CONTADOR: &str = "\
unit contador;
interface
type natural = 0..10;
var usos: integer;
function limite: integer;
implementation
uses pilhas;
function limite: integer;
begin limite := maximo end;
begin
  usos := 7;
  writeln('abre contador');
  exit;
  usos := 8
end.
";

/// A folder with both units, and a program `p.pas` that has `body` on line 5.
fn project(body: &str) -> Folder {
    let program = format!(
        "program p;\nuses pilhas, contador;\nvar q: pilhas.pilha; n: integer;\nbegin\n{body}\nend.\n"
    );
    Folder::new().with("p.pas", program).with("PILHAS.PAS", PILHAS).with("contador.pp", CONTADOR)
}

fn unit(name: &str, interface: &str) -> String {
    format!("unit {name};\ninterface\n{interface}\nimplementation\nend.\n")
}

fn using(names: &str) -> Folder {
    Folder::new().with("p.pas", format!("program p;\nuses {names};\nbegin\n  writeln(x)\nend.\n"))
}

#[test]
fn units_start_in_order_and_keep_their_own_names() {
    let body = "n := 5; pilhas.empilha(q, n); empilha(q, 6); inc(pilhas.usos);\n\
        system.writeln(q.dados[2], ' ', usos, ' ', pilhas.usos, ' ', contador.limite, ' ', p.n)";
    let folder = project(body);
    let output = "abre contador\nabre pilhas\n6 7 103 2 5\nfecha pilhas 102\n";
    folder.lousa("run p.pas").exits(0).prints(output).says_nothing();
    folder.lousa("check p.pas").exits(0).says_nothing();
}

#[test]
fn a_run_time_error_is_shown_in_its_unit() {
    let body = "for n := 1 to 3 do empilha(q, n)";
    project(body).lousa("run p.pas").exits(3).is_as_in_snapshot("unit-run-time", body);
}

#[test]
fn a_program_sees_only_the_interfaces_of_the_units_that_it_names() {
    let body = "anota;\nempilha(q);\nwriteln(pilhas.n)";
    project(body).lousa("check p.pas").exits(1).is_as_in_snapshot("E284", body);
    let indirect =
        using("a").with("a.pas", unit("a", "uses b;")).with("b.pas", unit("b", "const x = 1;"));
    indirect.lousa("check p.pas").exits(1).says("[E201]");
}

#[test]
fn the_mistakes_of_a_unit_are_placed_in_it() {
    let broken =
        using("a").with("a.pas", unit("a", "var x: integer\nconst y = 1;\nvar z integer;"));
    broken
        .lousa("run p.pas")
        .exits(1)
        .is_as_in_snapshot("unit-syntax", "two syntax errors in a.pas");

    let folder = using("a").with("a.pas", unit("a", "var x: integr;\nprocedure falta;"));
    let report = folder.lousa("check --format json p.pas");
    let report: Value = serde_json::from_str(&report.exits(1).stdout).unwrap();
    let place = |it: &Value| format!("{} {}", it["file"], it["start"]["line"]);
    let places: Vec<_> =
        report["files"][0]["diagnostics"].as_array().unwrap().iter().map(place).collect();
    assert_eq!(places, ["\"a.pas\" 3", "\"a.pas\" 4"]);
}

#[test]
fn a_program_with_a_syntax_error_is_still_checked_against_its_units() {
    let outcome = project("n := 1\nempilha(q, n);\nempilha(q, 'a')").lousa("check p.pas");
    outcome.exits(1).says("p.pas:5:7").says("p.pas:7:12");
    assert_eq!(outcome.stderr.matches("erro[").count(), 2, "{}", outcome.stderr);
}

#[test]
fn a_missing_unit_is_the_only_error() {
    using("crt, filas").lousa("run p.pas").exits(1).is_as_in_snapshot("E280", "no filas.pas");
}

#[test]
fn a_unit_of_the_student_takes_the_place_of_one_that_lousa_lacks() {
    let folder = using("strings").with("strings.pas", unit("strings", "const x = 1;"));
    folder.lousa("run p.pas").exits(0).prints("1\n");
}

#[test]
fn interfaces_may_not_form_a_cycle() {
    let folder = using("a").with("a.pas", unit("a", "uses b;")).with("b.pas", unit("b", "uses a;"));
    folder.lousa("run p.pas").exits(1).is_as_in_snapshot("E281", "a uses b, and b uses a");
    folder.lousa("check b.pas").exits(1).says("[E281]");
}

#[test]
fn the_file_must_hold_the_unit_of_its_name() {
    let folder = using("a, p").with("a.pas", unit("b", ""));
    folder.lousa("run p.pas").exits(1).is_as_in_snapshot("E283", "a.pas holds the unit b");
}

#[test]
fn a_unit_that_is_not_text_is_refused() {
    let folder = using("a").with("a.pas", b"PK\x03\x04\0\0zip");
    folder.lousa("run p.pas").exits(1).is_as_in_snapshot("E285", "a.pas is an archive");
}

#[cfg(unix)]
#[test]
fn a_unit_is_never_read_from_outside_the_folder() {
    let folder = Folder::new().with("ana/p.pas", "uses a; begin end.").with("a.pas", unit("a", ""));
    folder.lousa("run ana/p.pas").exits(1).says("[E280]");
    std::os::unix::fs::symlink("../a.pas", folder.path("ana/a.pas")).unwrap();
    folder.lousa("run ana/p.pas").exits(1).says("[E285]");
}

#[test]
fn the_number_of_units_has_a_limit() {
    let link = |folder: Folder, number: usize| {
        let interface = format!("uses u{};\nconst x = {number};", number + 1);
        folder.with(&format!("u{number}.pas"), unit(&format!("u{number}"), &interface))
    };
    let folder = (1..255).fold(using("u1"), link).with("u255.pas", unit("u255", ""));
    folder.lousa("run p.pas").exits(0).prints("1\n");
    let folder = link(folder, 255).with("u256.pas", unit("u256", ""));
    folder.lousa("run p.pas").exits(1).is_as_in_snapshot("E286", "a chain of 256 units");
}

#[test]
fn a_unit_is_checked_and_formatted_on_its_own_but_not_run() {
    let folder = project("");
    folder.lousa("check PILHAS.PAS").exits(0).says_nothing();
    folder.lousa("run PILHAS.PAS").exits(1).is_as_in_snapshot("E282", "run PILHAS.PAS");
    folder.lousa_reading("fmt -", PILHAS).exits(0).is_as_in_snapshot("unit-formatted", PILHAS);
}

#[test]
fn convert_refuses_a_unit_by_name() {
    let folder = project("empilha(q, 1)");
    folder.lousa("convert --to visualg p.pas").exits(1).is_as_in_snapshot("E287", "uses pilhas");
    folder.lousa("convert --to visualg contador.pp").exits(1).says("`contador`");
}

#[test]
fn a_trace_names_the_file_of_each_line_of_a_unit() {
    let body = "n := 5; empilha(q, n)";
    project(body).lousa("trace --format csv p.pas").exits(0).is_as_in_snapshot("unit-trace", body);
}

#[test]
fn the_debugger_stops_and_evaluates_in_a_unit() {
    let commands =
        "b pilhas:15\nb p.pas:6\nb filas:1\nc\nm n\nm contador.usos\npilha\nl\nc\nm n\nc\n";
    let folder = project("n := 5; empilha(q, n);\nwriteln(n)");
    folder
        .lousa_reading("debug p.pas", commands)
        .exits(0)
        .is_as_in_snapshot("unit-debug", commands);
}

#[test]
fn the_marker_gives_each_student_their_own_units_and_marks_only_programs() {
    let program = "uses a; begin writeln(x) end.";
    let moodle =
        |student: &str, file: &str| format!("turma/{student}_assignsubmission_file_{file}");
    let folder = Folder::new()
        .with("casos/1.in", "")
        .with("casos/1.out", "1\n")
        .with("turma/ana/p.pas", program)
        .with("turma/ana/a.pas", unit("a", "const x = 1;"))
        .with(&moodle("Bia_1", "p.pas"), program)
        .with(&moodle("Bia_1", "a.pas"), unit("a", "const x = 1;"))
        .with(&moodle("Caio_2", "p.pas"), program);
    let outcome = folder.lousa("grade --cases casos --format json --timeout 60 turma");
    let report: Value = serde_json::from_str(&outcome.stdout).unwrap();
    let entries = report["submissions"].as_array().unwrap();
    let codes: Vec<_> = entries.iter().map(|it| it["diagnostics"][0]["code"].as_str()).collect();
    assert_eq!(codes, [None, None, Some("E280")]);
    assert_eq!(entries[0]["verdict"], entries[1]["verdict"]);
    assert_eq!(entries[0]["passed"], 1, "{}", entries[0]);
}
