//! The shapes that the sandbox and the editor offer.

use std::sync::LazyLock;

use bevy::math::DVec2;
use bevy_egui::egui::Ui;

use super::Footprint;
use crate::game::base::{colour, point_at};
use crate::game::ui::widgets;
use crate::planning::RobotShape;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Preset {
    Disc,
    Square,
    Wedge,
    Plank,
    Elbow,
    Horseshoe,
}

impl Preset {
    pub(crate) const ALL: [Self; 6] =
        [Self::Disc, Self::Square, Self::Wedge, Self::Plank, Self::Elbow, Self::Horseshoe];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Disc => "Disc",
            Self::Square => "Square",
            Self::Wedge => "Wedge",
            Self::Plank => "Plank",
            Self::Elbow => "Elbow",
            Self::Horseshoe => "Horseshoe",
        }
    }

    /// At sizes that are about equally hard to get through a room.
    pub(crate) fn shape(self) -> RobotShape {
        let corners: &[(f64, f64)] = match self {
            Self::Disc => return RobotShape::Disc(0.6),
            Self::Square => &[(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)],
            Self::Wedge => &[(-0.55, -0.45), (1.05, -0.45), (-0.55, 0.75)],
            Self::Plank => &[(-1.4, -0.2), (1.4, -0.2), (1.4, 0.2), (-1.4, 0.2)],
            Self::Elbow => {
                &[(-0.3, -0.3), (1.1, -0.3), (1.1, 0.3), (0.3, 0.3), (0.3, 1.0), (-0.3, 1.0)]
            }
            Self::Horseshoe => &[
                (-0.7, -0.3),
                (0.7, -0.3),
                (0.7, 0.9),
                (0.4, 0.9),
                (0.4, 0.3),
                (-0.4, 0.3),
                (-0.4, 0.9),
                (-0.7, 0.9),
            ],
        };
        RobotShape::Polygon(corners.iter().map(|&corner| point_at(DVec2::from(corner))).collect())
    }
}

/// A row with all of them. Returns the one that was clicked.
pub(crate) fn picker(ui: &mut Ui, chosen: Option<Preset>) -> Option<Preset> {
    /// The room for a shape, in points.
    const ICON: DVec2 = DVec2::new(19.0, 13.0);
    static ICONS: LazyLock<[Footprint; Preset::ALL.len()]> =
        LazyLock::new(|| Preset::ALL.map(|preset| Footprint::of(&preset.shape())));
    widgets::choice(ui, &Preset::ALL, chosen, |preset, painter, rect, colour| {
        let (icon, is_chosen) = (&ICONS[preset as usize], chosen == Some(preset));
        let colour = if is_chosen { colour::ROBOT } else { colour };
        icon.paint_icon(painter, rect.center(), icon.scale_to_fit(ICON), colour);
        preset.name()
    })
}

pub(crate) fn scaled(shape: &RobotShape, factor: f64) -> RobotShape {
    shape.scaled(DVec2::splat(factor))
}

/// Whether two shapes of one reach are the same but for rounding.
pub(crate) fn are_alike(a: &RobotShape, b: &RobotShape) -> bool {
    match (a, b) {
        (RobotShape::Disc(_), RobotShape::Disc(_)) => true,
        (RobotShape::Polygon(a), RobotShape::Polygon(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(&a, &b)| a.distance(b) < 5.0)
        }
        _ => false,
    }
}
