//! The image of a map: where it lies, and the grey of its pixels.

use std::fs;

use std::path::{Path, PathBuf};

use image::DynamicImage;

use crate::formats::{image_file, text};

/// Where the YAML file says, or else beside it and in any letter case: a map that was copied from
/// another computer often names a folder of that one.
pub(super) fn find(name: &str, yaml_path: &Path) -> PathBuf {
    let folder = yaml_path.parent().unwrap_or(Path::new(""));
    let file_name = name.rsplit(['/', '\\']).next().unwrap_or_default();
    let in_another_case = || {
        let entries = fs::read_dir(folder.join(".")).ok()?.flatten();
        let names =
            entries.map(|it| it.file_name()).filter(|it| it.eq_ignore_ascii_case(file_name));
        names.min().map(|name| folder.join(name))
    };
    let candidates = [name, &name.replace('\\', "/"), file_name].map(|it| folder.join(it));
    let found = candidates.into_iter().find(|path| path.is_file());
    found.or_else(in_another_case).unwrap_or_else(|| folder.join(name))
}

pub(super) fn decode(path: &Path) -> Result<DynamicImage, String> {
    // Reading a terminal or a pipe might never end.
    if path.exists() && !path.is_file() {
        return Err("it is not an ordinary file".to_owned());
    }
    Ok(image_file::decode(&text::read_bytes(path)?)?.0)
}

/// Visits the pixels row by row with the mean of their colours, from 0 to 255, or with `None` where
/// they are at all transparent.
pub(super) fn for_each_grey(image: &DynamicImage, mut visit: impl FnMut(Option<f64>)) {
    let colour = image.color();
    let depth = usize::from(colour.bytes_per_pixel() / colour.channel_count());
    let level = |sample: &[u8]| match *sample {
        [first, second] => f64::from(u16::from_ne_bytes([first, second])) / 257.0,
        _ => f64::from(sample[0]),
    };
    let colours = if colour.has_color() { 3 } else { 1 };
    for pixel in image.as_bytes().chunks_exact(colour.bytes_per_pixel().into()) {
        let (samples, alpha) = pixel.split_at(colours * depth);
        let is_opaque = alpha.iter().all(|&byte| byte == u8::MAX);
        visit(is_opaque.then(|| samples.chunks(depth).map(level).sum::<f64>() / colours as f64));
    }
}
