//! Handles the file names that are special on Windows.

use std::path::{self, Component, Path, PathBuf, Prefix};

use crate::base::diagnostics::catalog::SystemReason;

/// Normalises `path` as the system does. Fails if a regular file cannot have that name.
///
/// Windows drops the dots and spaces that end a name, reserves names such as `nul` and `con.txt`
/// for devices, and takes `a:b` for an alternate data stream of `a`. It does none of that to a
/// canonical path, where such a name would create a file that other programs cannot even delete.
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
