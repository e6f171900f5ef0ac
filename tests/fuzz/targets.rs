//! The fuzz targets. `fuzz/` runs them under libFuzzer, and `cargo test` replays their samples.

use std::fs;
use std::path::{Path, PathBuf};

use super::checks::{self, Outcome};

pub struct Target {
    /// Also that of its folder of samples.
    pub name: &'static str,
    extension: &'static str,
    check: fn(&Path) -> Outcome,
}

pub const TARGETS: [Target; 14] = [
    Target { name: "level", extension: "ron", check: checks::level },
    Target { name: "map", extension: "map", check: checks::level },
    Target { name: "scenario", extension: "scen", check: checks::queries },
    Target { name: "table", extension: "csv", check: checks::queries },
    Target { name: "ros", extension: "yaml", check: checks::ros_map },
    Target { name: "svg", extension: "svg", check: checks::level },
    Target { name: "geojson", extension: "geojson", check: checks::level },
    Target { name: "wkt", extension: "wkt", check: checks::level },
    Target { name: "wkt_table", extension: "csv", check: checks::level },
    Target { name: "raster", extension: "png", check: checks::level },
    Target { name: "lab", extension: "wkt", check: checks::lessons },
    Target { name: "plan", extension: "ron", check: checks::plan },
    Target { name: "test_file", extension: "test.ron", check: checks::scenario },
    Target { name: "recording", extension: "recording.ron", check: checks::recording },
];

impl Target {
    /// `root` is the folder of the package.
    pub fn samples(&self, root: &Path) -> Vec<PathBuf> {
        let folders = match self.extension {
            "ron" => vec!["fuzz/samples/level".into(), "cases".into(), "fixtures/levels-1".into()],
            _ => vec![format!("fuzz/samples/{}", self.name)],
        };
        let entries =
            folders.iter().flat_map(|it| fs::read_dir(root.join("tests").join(it)).unwrap());
        let paths = entries.map(|entry| entry.unwrap().path());
        paths.filter(|path| !path.ends_with("expected.csv")).collect()
    }

    /// Copies the samples to the folder that inputs are run in, since one may name another.
    pub fn prepare(&self, root: &Path, folder: &Path) {
        fs::create_dir_all(folder).unwrap();
        for sample in self.samples(root) {
            fs::copy(&sample, folder.join(sample.file_name().unwrap())).unwrap();
        }
    }

    pub fn run(&self, folder: &Path, bytes: &[u8]) -> Outcome {
        let is_image = self.name == "ros" && matches!(bytes, [b'P', b'1'..=b'6', ..]);
        let path =
            folder.join("input").with_extension(if is_image { "pgm" } else { self.extension });
        // Some file systems flush a file that is overwritten, which would take most of the time.
        fs::remove_file(&path).ok();
        fs::write(&path, bytes).unwrap();
        (self.check)(&path)
    }
}
