//! What the library's files say. Each is read when it is first needed.

use std::collections::BTreeMap;
use std::sync::{LazyLock, OnceLock};

use glam::{DAffine2, DVec2};
use serde::Deserialize;

use super::drawing::{Drawing, PropSpec};
use super::layer::Layer;
use super::painter::Painter;
use super::paths::rounded_box;
use super::picture::Picture;
use super::region::Region;
use crate::level::art::{Asset, Floor, Material, Prop, Rgba, Setting};

/// The setting of a level that names none.
const USUAL_SETTING: &str = "flat";

/// The colours of a place, for the room and for the screen round it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Palette {
    pub paper: Rgba,
    pub ink: Rgba,
    /// Secondary text.
    pub quiet: Rgba,
    /// Buttons.
    pub card: Rgba,
    /// Their borders, and empty bars.
    pub rule: Rgba,
    pub trail: Rgba,
    pub goal: Rgba,
    pub blocked: Rgba,
    pub wall: Rgba,
    pub floor: Rgba,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SettingSpec {
    pub palette: Palette,
    pub floor: Floor,
    pub frame: Material,
    pub obstacles: Material,
    pub crates: Material,
    pub pieces: Material,
    pub sofa: Material,
    /// Robots take these in turn.
    pub robots: Vec<Material>,
    vignette: Drawing,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct MaterialSpec {
    pub colour: Rgba,
    /// Its patterns run along the outline's longest edge.
    #[serde(default)]
    pub aligned: bool,
    /// It has a face of its own, and no robot carries it.
    #[serde(default)]
    pub alive: bool,
    pub layers: Vec<Layer>,
    #[serde(default)]
    pub liquid: Vec<Layer>,
    #[serde(default)]
    pub cracks: Vec<Layer>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct FloorSpec {
    pub colour: Rgba,
    pub layers: Vec<Layer>,
}

pub(super) trait Described: Asset {
    type Spec;
    fn spec(self) -> &'static Self::Spec;
}

macro_rules! described {
    ($($asset:ty: $spec:ty),*) => {$(
        impl Described for $asset {
            type Spec = $spec;

            fn spec(self) -> &'static $spec {
                static SPECS: LazyLock<BTreeMap<$asset, OnceLock<$spec>>> = LazyLock::new(|| {
                    <$asset>::all().into_iter().map(|asset| (asset, OnceLock::new())).collect()
                });
                SPECS[&self].get_or_init(|| self.read())
            }
        }
    )*};
}

described!(Setting: SettingSpec, Material: MaterialSpec, Floor: FloorSpec, Prop: PropSpec);

pub(super) fn setting_or_usual(setting: Option<Setting>) -> &'static SettingSpec {
    setting.unwrap_or_else(|| Setting::named(USUAL_SETTING).expect("it is built in")).spec()
}

/// An unknown setting has the usual one's.
pub(crate) fn palette_of(setting: &str) -> Palette {
    setting_or_usual(Setting::named(setting).ok()).palette
}

/// The place seen from above, within (0, 0) and (10, 7).
pub(crate) fn vignette(setting: &str) -> Picture {
    let card = Region::of(&[rounded_box(DVec2::ZERO, DVec2::new(10.0, 7.0), 0.4, 8)]);
    let drawing = &setting_or_usual(Setting::named(setting).ok()).vignette;
    let mut painter = Painter::new(DAffine2::IDENTITY);
    painter.stamp(&card, drawing, &[DAffine2::IDENTITY], &[]);
    painter.finish()
}
