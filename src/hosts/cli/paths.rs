//! Names that Windows reads in a way of its own.

use std::path::{self, Component, Path, PathBuf, Prefix};

use crate::base::diagnostics::catalog::SystemReason;

/// The path that the system takes `path` for, if an ordinary file can have it.
///
/// Windows drops the points and blanks that end a name, keeps names such as `nul` and `con.txt` for
/// devices, and takes `a:b` for a hidden part of `a`. It does none of that to a path that has been
/// made canonical, where such a name would create a file that other programs cannot even delete.
pub fn ordinary(path: &Path) -> Result<PathBuf, SystemReason> {
    if !cfg!(windows) {
        return Ok(path.to_owned());
    }
    let path = path::absolute(path).map_err(|_| SystemReason::BadName)?;
    let flaw = path.components().find_map(|part| match part {
        Component::Prefix(start) if matches!(start.kind(), Prefix::DeviceNS(_)) => {
            Some(SystemReason::Reserved)
        }
        Component::Normal(name) if name.as_encoded_bytes().contains(&b':') => {
            Some(SystemReason::BadName)
        }
        _ => None,
    });
    flaw.map_or(Ok(path), Err)
}
