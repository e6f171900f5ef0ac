//! The little amber robot, and its eyes. Both fill the square from (-1, -1) to (1, 1).

use glam::DVec2;

use crate::look::art::{Paint, Picture, Rgba, circle, closed, rounded_box};

const AMBER: Rgba = Rgba([0xff, 0xb0, 0x20, 0xff]);
const WHITE: Rgba = Rgba([0xff; 4]);
const EYES: [DVec2; 2] = [DVec2::new(-0.42, 0.16), DVec2::new(0.42, 0.16)];

pub(super) fn carrier(ink: Rgba) -> Picture {
    let (mut picture, body) = (Picture::default(), rounded_box(-DVec2::ONE, DVec2::ONE, 0.45, 4));
    picture.add(Paint::Fill, AMBER, vec![body.clone()]);
    picture.add(Paint::Stroke(0.16), ink, vec![closed(&body)]);
    picture
}

/// It looks in a direction, or with none it beams.
pub(super) fn face(ink: Rgba, gaze: Option<DVec2>) -> Picture {
    let mut picture = Picture::default();
    let arch = |middle: DVec2, radius: f64| -> Vec<DVec2> {
        circle(middle, radius, 12).into_iter().take(6).skip(1).collect()
    };
    match gaze {
        Some(gaze) => {
            let whites = EYES.map(|eye| circle(eye, 0.38, 16));
            picture.add(Paint::Fill, WHITE, whites.to_vec());
            picture.add(Paint::Stroke(0.08), ink, whites.map(|eye| closed(&eye)).into());
            picture.add(
                Paint::Fill,
                ink,
                EYES.map(|eye| circle(eye + 0.14 * gaze, 0.2, 12)).into(),
            );
        }
        None => {
            let shut = EYES.map(|eye| arch(eye - 0.15 * DVec2::Y, 0.3));
            picture.add(Paint::Stroke(0.16), ink, shut.into());
        }
    }
    let smile = arch(DVec2::new(0.0, -0.28), if gaze.is_some() { -0.26 } else { -0.36 });
    picture.add(Paint::Stroke(0.12), ink, vec![smile]);
    picture
}
