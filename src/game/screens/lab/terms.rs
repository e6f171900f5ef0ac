//! A lesson's terms: their list, and text that explains them under the pointer.

use bevy_egui::egui::text::LayoutJob;
use bevy_egui::egui::{self, FontId, Sense, Stroke, TextFormat, Ui};

use crate::game::base::{colour, font, size};
use crate::lessons::{Term, uses};

/// Each in bold, with its meaning after it.
pub(super) fn list(ui: &mut Ui, terms: &[&Term]) {
    for term in terms {
        ui.add(egui::Label::new(definition(term)).wrap());
        ui.add_space(size::SLOT_GAP);
    }
}

fn definition(term: &Term) -> LayoutJob {
    let mut job = LayoutJob::default();
    let bold = FontId::new(font::small().size, font::bold_family());
    job.append(&term.name, 0.0, TextFormat::simple(bold, colour::SELECTION));
    job.append(&term.meaning, size::SLOT_GAP, TextFormat::simple(font::small(), colour::TEXT));
    job
}

/// With its terms underlined. It goes on in further lines if it has to.
pub(super) fn text(ui: &mut Ui, terms: &[&Term], text: &str, plain: TextFormat) {
    let found = uses(terms, text);
    let underline = Stroke::new(size::THIN_LINE, colour::on_floor(colour::SELECTION, 0.55));
    let (mut job, mut done) = (LayoutJob::default(), 0);
    for (range, _) in &found {
        job.append(&text[done..range.start], 0.0, plain.clone());
        job.append(&text[range.clone()], 0.0, TextFormat { underline, ..plain.clone() });
        done = range.end;
    }
    job.append(&text[done..], 0.0, plain);
    job.wrap.max_width = ui.available_width();
    let galley = ui.painter().layout_job(job);
    let (space, response) = ui.allocate_exact_size(galley.size(), Sense::hover());
    let pointed = response.hover_pos().and_then(|pointer| {
        let nth = galley.cursor_from_pos(pointer - space.min).index.0;
        let byte = text.char_indices().nth(nth).map_or(text.len(), |it| it.0);
        found.iter().find(|(range, _)| (range.start..=range.end).contains(&byte))
    });
    ui.painter().galley(space.min, galley, colour::TEXT);
    if let Some((_, term)) = pointed {
        response.on_hover_ui_at_pointer(|ui| {
            ui.set_max_width(size::DIALOG);
            ui.label(definition(term));
        });
    }
}
