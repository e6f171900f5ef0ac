//! The names in the art library: each is a file in a folder of `assets/art`.

use include_dir::{Dir, include_dir};
use ron::extensions::Extensions;
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::level::suggestion;

static LIBRARY: Dir = include_dir!("$CARGO_MANIFEST_DIR/assets/art");

/// A name that the library is known to have.
pub(crate) trait Asset: Copy + Ord {
    /// In the order of the alphabet.
    fn all() -> Vec<Self>;
    fn named(name: &str) -> Result<Self, String>;
    fn name(self) -> &'static str;
    fn folder() -> &'static str;

    /// What its file says.
    fn read<T: DeserializeOwned>(self) -> T {
        let path = format!("{}/{}.ron", Self::folder(), self.name());
        let text = LIBRARY.get_file(&path).and_then(|file| file.contents_utf8());
        let extensions = Extensions::IMPLICIT_SOME | Extensions::UNWRAP_VARIANT_NEWTYPES;
        let options = ron::Options::default().with_default_extension(extensions);
        let read = options.from_str(text.unwrap_or_default());
        read.unwrap_or_else(|error| panic!("the built-in art {path} is bad: {error}"))
    }
}

fn names_in(folder: &str) -> Vec<&'static str> {
    let files = LIBRARY.get_dir(folder).into_iter().flat_map(Dir::files);
    let mut names: Vec<_> = files.filter_map(|file| file.path().file_stem()?.to_str()).collect();
    names.sort_unstable();
    names
}

macro_rules! asset {
    ($(#[$doc:meta])* $type:ident, $noun:literal) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) struct $type(&'static str);

        impl Asset for $type {
            fn all() -> Vec<Self> {
                names_in(Self::folder()).into_iter().map(Self).collect()
            }

            fn named(name: &str) -> Result<Self, String> {
                static NAMES: std::sync::OnceLock<Vec<&str>> = std::sync::OnceLock::new();
                let names = NAMES.get_or_init(|| names_in(Self::folder()));
                let found = names.binary_search(&name).map(|index| Self(names[index]));
                found.map_err(|_| {
                    format!("there is no {} {name:?}{}", $noun, suggestion(name, names))
                })
            }

            fn name(self) -> &'static str {
                self.0
            }

            fn folder() -> &'static str {
                concat!($noun, "s")
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                Self::named(&String::deserialize(from)?).map_err(serde::de::Error::custom)
            }
        }
    };
}

asset! {
    /// A place: its palette, and the floor and materials of a level that names none.
    Setting, "setting"
}
asset! {
    /// What a solid is made of. It fits any outline.
    Material, "material"
}
asset! {
    /// A pale pattern for the ground.
    Floor, "floor"
}
asset! {
    /// A drawing to lay on the ground.
    Prop, "prop"
}
