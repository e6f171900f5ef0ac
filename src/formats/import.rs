//! A file on its way to a level, with the choices that shape it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::drawing::{Choice, Converted, convert, redraw};
use super::source::{Content, Source};
use super::{
    FileError, Imported, LoadOptions, Loaded, Role, Selector, Underlay, raster, table, text,
};
use crate::geometry::position_of;
use crate::level::TextError;

/// The bytes of a level, a map, a drawing or an image, and how to read them. It is cheap to clone,
/// and may be run again with other choices.
///
/// ```
/// use wiggle_room::formats::{Import, Role};
///
/// let svg = "<svg viewBox='0 0 900 600'>
///     <rect id='wall' x='400' width='20' height='600'/>
///     <circle class='rug' cx='200' cy='300' r='90' fill='red'/></svg>";
/// let mut import = Import::from_bytes("flat.svg", svg.as_bytes());
/// import.options.scale = 0.01;
/// import.roles.push(("class=rug".parse()?, Role::Decor));
/// let imported = import.run()?.content;
/// assert_eq!((imported.parts().len(), imported.level.obstacles.len()), (2, 1));
/// assert_eq!(imported.frame.to_file(imported.level.bounds.max()), [900.0, 0.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Import {
    /// The scale, the crop and the like.
    pub options: LoadOptions,
    /// Unless this is empty, parts that none of these chooses are no obstacles.
    pub only: Vec<Selector>,
    /// What the chosen parts become, whatever their paint and `only` say. A later entry overrules an
    /// earlier one.
    pub roles: Vec<(Selector, Role)>,
    path: PathBuf,
    bytes: Arc<Vec<u8>>,
    is_on_disk: bool,
}

impl Import {
    /// Reads the file's bytes, and no more as yet.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, FileError> {
        let path = path.as_ref();
        let bytes =
            text::read_bytes(path).map_err(|it| FileError::new(path, TextError::new(None, it)))?;
        Ok(Self { is_on_disk: true, ..Self::from_bytes(path, bytes) })
    }

    /// The name's extension gives the format. No file is ever opened, so a ROS map is refused.
    pub fn from_bytes(name: impl AsRef<Path>, bytes: impl Into<Vec<u8>>) -> Self {
        let (path, bytes) = (name.as_ref().to_owned(), Arc::new(bytes.into()));
        let (options, only, roles) = Default::default();
        Self { options, only, roles, path, bytes, is_on_disk: false }
    }

    /// Makes the level. A selector that chooses nothing is an error.
    pub fn run(&self) -> Result<Loaded<Imported>, FileError> {
        self.try_run().map_err(|fault| FileError::new(&self.path, fault))
    }

    /// The pixels of a PNG, JPEG or BMP file, to trace over. Any other file is an error.
    pub fn underlay(&self) -> Result<Underlay, FileError> {
        raster::underlay(&self.bytes).map_err(|fault| FileError::new(&self.path, fault))
    }

    #[cfg(feature = "game")]
    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    #[cfg(feature = "game")]
    pub(crate) fn is_picture(&self) -> bool {
        table::find(&self.path).is_ok_and(|format| format.flags.contains(&"--threshold"))
    }

    fn try_run(&self) -> Result<Loaded<Imported>, TextError> {
        let Self { path, bytes, options, is_on_disk, only, roles } = self;
        let source = Source { path, bytes, is_on_disk: *is_on_disk, options: *options };
        options.check()?;
        text::check_size(bytes.len() as u64).map_err(|cause| TextError::new(None, cause))?;
        let (format, choice) = (table::find(path)?, Choice { only, roles });
        let (mut loaded, cells): (Loaded<Converted>, _) = match (format.read)(&source)? {
            Content::Drawing(drawing) => {
                (convert(drawing, &source.name(), *options, choice)?, None)
            }
            _ if !choice.is_empty() => {
                return Err(TextError::new(
                    None,
                    "a level or a map has no parts to choose: only a drawing has",
                ));
            }
            // Changing a level's walls would break its robots' trips and its puzzle.
            Content::Level(level) => {
                let warning = "a level is neither scaled nor simplified, cropped or widened: only maps and drawings are";
                let warnings = options.reshapes().then(|| warning.to_owned());
                (Loaded { content: level.into(), warnings: warnings.into_iter().collect() }, None)
            }
            Content::Map(Loaded { content: map, warnings }) => {
                let cells = map.is_in_cells.then(|| position_of(map.level.bounds.max()));
                (redraw(Loaded { content: map.level, warnings }, map.offset, *options)?, cells)
            }
        };
        for flag in options.special_flags().filter(|flag| !format.flags.contains(flag)) {
            loaded.warnings.push(format!("{flag} does nothing to this kind of file"));
        }
        let content = Imported::new(loaded.content, cells, options.uses_file_frame);
        Ok(Loaded { content, warnings: loaded.warnings })
    }
}
