//! The `lousa` command.

fn main() -> std::process::ExitCode {
    speed_up_the_parser();
    lousa::command_line()
}

/// Makes tree-sitter use mimalloc, which is far faster than the system for its many small nodes.
/// The running program keeps the system's allocator, which grows large blocks without a copy.
fn speed_up_the_parser() {
    use libmimalloc_sys::{mi_calloc, mi_free, mi_malloc, mi_realloc};
    let mimalloc = tree_sitter::Allocator {
        malloc: mi_malloc,
        calloc: mi_calloc,
        realloc: mi_realloc,
        free: mi_free,
    };
    // SAFETY: the four functions are one allocator, no other thread exists, and nothing has been
    // parsed.
    unsafe { tree_sitter::set_allocator(Some(mimalloc)) }
}
