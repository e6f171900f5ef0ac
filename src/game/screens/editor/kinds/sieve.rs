//! Sieve: which robots to stop, the zones round them, and the tray.

use bevy_egui::egui::Ui;

use super::spec::Spec;
use crate::game::base::colour;
use crate::game::draw::{Canvas, Graphic};
use crate::game::scene::props;
use crate::game::screens::editor::panels::{fields, piece};
use crate::game::screens::editor::state::Editor;
use crate::level::{Draft, Mission, Rules};

pub(super) const SPEC: Spec = Spec { settings, draw };

fn settings(ui: &mut Ui, editor: &mut Editor, draft: &Draft, rules: &mut Rules) {
    let Rules::Sieve(sieve) = rules else { return };
    for robot in 0..draft.robots.len() {
        let (name, hint) = (format!("Stop robot {}", robot + 1), "The others must get through.");
        if let Some(is_on) = fields::switch(ui, &name, hint, sieve.stop.contains(&robot)) {
            sieve.stop.retain(|&other| other != robot && other < draft.robots.len());
            sieve.stop.extend(is_on.then_some(robot));
            sieve.stop.sort();
        }
    }
    sieve.keep_out = fields::length(ui, "Keep out", sieve.keep_out).unwrap_or(sieve.keep_out);
    fields::heading(ui, "Pieces");
    piece::tray(ui, editor, sieve);
}

fn draw(graphic: &mut Graphic, _: &Canvas, rules: &Rules, robots: &[Mission]) {
    let Rules::Sieve(sieve) = rules else { return };
    for Mission { robot, trip, .. } in robots {
        for middle in [trip.start.position, trip.goal] {
            let colour = colour::QUIET.gamma_multiply(0.5);
            props::draw_keep_out(graphic, middle, robot.reach() + sieve.keep_out, colour);
        }
    }
}
