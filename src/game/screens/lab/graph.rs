//! A tree or a DAG beside the plane, from the top down.

use bevy_egui::egui::{Align2, Pos2, Rect, Ui, lerp, pos2, vec2};

use super::look::Look;
use crate::game::base::{colour, font, size};
use crate::lessons::{Mark, Role};

/// The widest that a node is drawn, and the narrowest that has room for a label.
const NODE_WIDTH: [f32; 2] = [30.0, 13.0];
/// A shallow tree does not stretch over the whole card.
const LONGEST_EDGE: f32 = 64.0;

/// Returns the node under the pointer.
pub(super) fn show<'a>(ui: &Ui, rect: Rect, marks: &'a [Mark]) -> Option<&'a Mark> {
    let painter = ui.painter_at(rect);
    painter.rect_filled(rect, size::CORNER, colour::FLOOR);
    let (field, rows) = (rect.shrink(size::DOT), rows(marks));
    let pitch = (field.height() / rows.len() as f32).min(LONGEST_EDGE);
    let mut boxes = vec![Rect::NOTHING; marks.len()];
    for (depth, row) in rows.iter().enumerate() {
        let room = (field.width() / row.len() as f32).min(NODE_WIDTH[0]);
        let node = vec2(room - 1.5, (0.8 * pitch).min(room).min(size::SMALL_BUTTON));
        let y = field.top() + (depth as f32 + 0.5) * pitch;
        let wishes = row.iter().map(|&(_, t)| lerp(field.x_range(), t)).collect();
        let limits = [field.left() + room / 2.0, field.right() - room / 2.0];
        for (&(index, _), x) in row.iter().zip(spread(wishes, room, limits)) {
            boxes[index] = Rect::from_center_size(pos2(x, y), node.max(vec2(1.5, 1.5)));
        }
    }

    let drawn = || rows.iter().flatten().map(|&(index, _)| (&marks[index], boxes[index]));
    for are_lit in [false, true] {
        for (mark, upper) in drawn() {
            for &child in &mark.children {
                let role = edge_role(mark.role, marks[child].role);
                let stroke = match role {
                    Some(role) => (size::RING, Look::of(role).colour),
                    None => (size::THIN_LINE, colour::ROADMAP_TOO_NARROW),
                };
                if role.is_some() == are_lit {
                    painter.line_segment([upper.center(), boxes[child].center()], stroke);
                }
            }
        }
    }
    let pointer = ui.input(|input| input.pointer.hover_pos()).unwrap_or(Pos2::ZERO);
    let touched = drawn().find(|(_, node)| node.expand(1.5).contains(pointer));
    for (mark, node) in drawn() {
        let (colour, has_label) =
            (Look::of(mark.role).colour, node.size().min_elem() >= NODE_WIDTH[1] - 2.0);
        let strength = if has_label && touched != Some((mark, node)) { 0.4 } else { 0.8 };
        painter.rect_filled(node, size::SLOT_GAP, colour::on_floor(colour, strength));
        if has_label {
            painter.text(
                node.center(),
                Align2::CENTER_CENTER,
                &mark.text,
                font::heading(),
                colour::TEXT,
            );
        }
    }
    touched.map(|(mark, _)| mark)
}

/// `None` for an edge that no search has taken.
fn edge_role(upper: Role, lower: Role) -> Option<Role> {
    let is_on_path = |role| matches!(role, Role::Working | Role::Focus | Role::Kept);
    let is_taken = upper == lower || (is_on_path(upper) && lower != Role::Input);
    (is_taken && !matches!(lower, Role::Input | Role::Guide)).then_some(lower)
}

/// Each node lies below all that lead to it. With it comes the share of the width at which it would
/// like to be: leaves side by side, and any other node in the middle above its children.
fn rows(marks: &[Mark]) -> Vec<Vec<(usize, f32)>> {
    let mut is_child = vec![false; marks.len()];
    marks.iter().flat_map(|mark| &mark.children).for_each(|&child| is_child[child] = true);
    let is_root = |&index: &usize| {
        let is_vacant = marks[index].children.is_empty() && marks[index].text.is_empty();
        !is_child[index] && !is_vacant
    };
    let finished = depth_first(marks, (0..marks.len()).filter(is_root));

    let (mut positions, mut leaves) = (vec![0.0; marks.len()], 0.0);
    for &node in &finished {
        let children = &marks[node].children;
        leaves += f32::from(children.is_empty());
        positions[node] = match children.len() {
            0 => leaves - 0.5,
            count => children.iter().map(|&child| positions[child]).sum::<f32>() / count as f32,
        };
    }
    let (mut depths, mut rows) = (vec![0; marks.len()], Vec::<Vec<(usize, f32)>>::new());
    for &node in finished.iter().rev() {
        let depth = depths[node];
        marks[node].children.iter().for_each(|&child| depths[child] = depths[child].max(depth + 1));
        rows.resize_with(rows.len().max(depth + 1), Vec::new);
        rows[depth].push((node, positions[node] / leaves.max(1.0)));
    }
    rows.iter_mut().for_each(|row| row.sort_by(|a, b| a.1.total_cmp(&b.1)));
    rows
}

/// Each node once, after all its children.
fn depth_first(marks: &[Mark], roots: impl DoubleEndedIterator<Item = usize>) -> Vec<usize> {
    let (mut is_seen, mut finished) = (vec![false; marks.len()], Vec::new());
    let mut stack: Vec<(usize, bool)> = roots.rev().map(|root| (root, false)).collect();
    while let Some((node, is_done)) = stack.pop() {
        if is_done {
            finished.push(node);
        } else if !std::mem::replace(&mut is_seen[node], true) {
            stack.push((node, true));
            stack.extend(marks[node].children.iter().rev().map(|&child| (child, false)));
        }
    }
    finished
}

/// Sorted places, pushed at least `gap` apart within two limits. The mean of pushing them right and
/// of pushing them left keeps a crowd where it wants to be.
fn spread(wishes: Vec<f32>, gap: f32, [low, high]: [f32; 2]) -> Vec<f32> {
    let push_right = |positions: &mut [f32]| {
        positions.iter_mut().fold(low, |least, position| {
            *position = position.max(least);
            *position + gap
        });
    };
    let push_left = |positions: &mut [f32]| {
        positions.iter_mut().rev().fold(high, |most, position| {
            *position = position.min(most);
            *position - gap
        });
    };
    let (mut rightward, mut leftward) = (wishes.clone(), wishes);
    push_right(&mut rightward);
    push_left(&mut rightward);
    push_left(&mut leftward);
    push_right(&mut leftward);
    rightward.into_iter().zip(leftward).map(|(a, b)| a.midpoint(b)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;

    #[test]
    fn a_shared_node_lies_below_all_its_parents_and_a_vacant_one_nowhere() {
        let node = |children: &[usize]| Role::Input.of(Point::ORIGIN).leading_to(children.to_vec());
        let marks = [node(&[1, 2]), node(&[4, 2]), node(&[]), node(&[]), node(&[])];
        let nodes = |row: Vec<(usize, f32)>| row.into_iter().map(|it| it.0).collect::<Vec<_>>();
        assert_eq!(
            rows(&marks).into_iter().map(nodes).collect::<Vec<_>>(),
            [&[0][..], &[1], &[4, 2]]
        );
    }

    #[test]
    fn a_crowd_spreads_round_its_place_and_stays_within_the_limits() {
        assert_eq!(spread(vec![50.0; 3], 10.0, [0.0, 100.0]), [40.0, 50.0, 60.0]);
        assert_eq!(spread(vec![99.0; 3], 10.0, [0.0, 100.0]), [79.5, 89.5, 99.5]);
    }
}
