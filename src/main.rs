//! The `lousa` command.

fn main() -> std::process::ExitCode {
    lousa::command_line()
}
