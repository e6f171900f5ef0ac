//! Which selectors choose which figures. They form a tree, since a group takes its children along.

use std::collections::HashMap;
use std::sync::Arc;

use crate::formats::Selector;

/// The default is the root, which has no selector.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::formats) struct LabelId(usize);

impl LabelId {
    pub(super) fn index(self) -> usize {
        self.0
    }
}

#[derive(Clone, Debug)]
pub(in crate::formats) struct Labels {
    /// Each comes after its parent.
    nodes: Vec<Node>,
    selectors: Vec<Arc<Selector>>,
    indices: HashMap<Arc<Selector>, usize>,
    shapes: Vec<LabelId>,
    /// `shape`, unless the file has a property of that name.
    shape_key: String,
}

#[derive(Clone, Debug, Default)]
struct Node {
    parent: usize,
    selectors: Vec<usize>,
    /// Counted from 1.
    shape: Option<usize>,
}

impl Default for Labels {
    fn default() -> Self {
        let (selectors, indices, shapes) = Default::default();
        Self {
            nodes: vec![Node::default()],
            selectors,
            indices,
            shapes,
            shape_key: "shape".to_owned(),
        }
    }
}

impl Labels {
    pub(in crate::formats) fn add(
        &mut self,
        parent: LabelId,
        selectors: impl IntoIterator<Item = Selector>,
    ) -> LabelId {
        let filled =
            selectors.into_iter().filter(|it| !it.key().is_empty() && !it.value().is_empty());
        let selectors: Vec<usize> = filled.map(|selector| self.intern(selector)).collect();
        if selectors.is_empty() {
            return parent;
        }
        self.nodes.push(Node { parent: parent.0, selectors, shape: None });
        LabelId(self.nodes.len() - 1)
    }

    /// One that has the next number.
    pub(in crate::formats) fn add_shape(&mut self, parent: LabelId) -> LabelId {
        let label = LabelId(self.nodes.len());
        self.shapes.push(label);
        self.nodes.push(Node {
            parent: parent.0,
            selectors: Vec::new(),
            shape: Some(self.shapes.len()),
        });
        label
    }

    /// The shape's number first, then the others from the inside out.
    pub(in crate::formats) fn selectors_of(&self, label: LabelId) -> Vec<Selector> {
        let number = self.lineage(label).find_map(|node| node.shape);
        let by_number = number.map(|number| Selector::new(&self.shape_key, &number.to_string()));
        let mut seen = std::collections::HashSet::new();
        let named =
            self.lineage(label).flat_map(|node| &node.selectors).filter(|&&it| seen.insert(it));
        by_number.into_iter().chain(named.map(|&index| (*self.selectors[index]).clone())).collect()
    }

    /// The id of a shape if it has one to itself, or else its number.
    pub(super) fn name_of(&self, label: LabelId, counts: &[usize]) -> Option<Selector> {
        let named = self.lineage(label).flat_map(|node| &node.selectors);
        let mut ids = named.filter(|&&it| self.selectors[it].key() == "id" && counts[it] == 1);
        let id = ids.next().map(|&index| (*self.selectors[index]).clone());
        id.or_else(|| self.selectors_of(label).into_iter().next())
    }

    /// Sorted by key, and within a key as in the file.
    pub(in crate::formats) fn counts(&self) -> Vec<(Selector, usize)> {
        let counted = self.selectors.iter().zip(self.shapes_by_selector()).filter(|it| it.1 > 0);
        let mut counts: Vec<_> =
            counted.map(|(selector, count)| ((**selector).clone(), count)).collect();
        counts.sort_by(|a, b| a.0.key().cmp(b.0.key()));
        counts
    }

    pub(super) fn shapes_by_selector(&self) -> Vec<usize> {
        let (mut held, mut children) =
            (vec![0; self.nodes.len()], vec![Vec::new(); self.nodes.len()]);
        // What tells a shape's fill from its stroke stands below the shape.
        let mut is_in_a_shape = vec![false; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            is_in_a_shape[index] = node.shape.is_some() || is_in_a_shape[node.parent];
        }
        for (index, node) in self.nodes.iter().enumerate().skip(1).rev() {
            held[index] = if is_in_a_shape[index] { 1 } else { held[index] };
            held[node.parent] += held[index];
            children[node.parent].push(index);
        }
        // Depth first, so that a selector within itself counts once.
        let (mut counts, mut open) = (vec![0; self.selectors.len()], vec![0; self.selectors.len()]);
        let mut stack = vec![(0, true)];
        while let Some((index, enters)) = stack.pop() {
            for &selector in &self.nodes[index].selectors {
                counts[selector] += if open[selector] == 0 { held[index] } else { 0 };
                open[selector] += if enters { 1 } else { -1 };
            }
            if enters {
                stack.push((index, false));
                stack.extend(children[index].iter().map(|&child| (child, true)));
            }
        }
        counts
    }

    /// For each label, the last of some selectors that chooses it. `Err` holds one that chooses no
    /// shape.
    pub(super) fn last_matches<'a>(
        &self,
        selectors: impl Iterator<Item = &'a Selector>,
    ) -> Result<Vec<Option<usize>>, &'a Selector> {
        let (mut by_selector, mut last) = (HashMap::new(), vec![None; self.nodes.len()]);
        let mut selectors = selectors.enumerate().peekable();
        if selectors.peek().is_none() {
            return Ok(last);
        }
        let counts = self.shapes_by_selector();
        for (nth, selector) in selectors {
            let index =
                self.indices.get(selector).or_else(|| self.indices.get(&selector.as_colour()?));
            let number =
                selector.value().parse::<usize>().ok().filter(|_| selector.key() == self.shape_key);
            match (
                index.filter(|&&it| counts[it] > 0),
                number.and_then(|it| self.shapes.get(it.checked_sub(1)?)),
            ) {
                (Some(&index), _) => _ = by_selector.insert(index, nth),
                (_, Some(shape)) => last[shape.0] = Some(nth),
                _ => return Err(selector),
            }
        }
        for (index, node) in self.nodes.iter().enumerate() {
            let own = node.selectors.iter().filter_map(|it| by_selector.get(it).copied()).max();
            last[index] = last[index].max(own).max(last[node.parent]);
        }
        Ok(last)
    }

    /// Such as `shape=1 to 12`.
    pub(super) fn numbers(&self) -> String {
        format!("{}=1 to {}", self.shape_key, self.shapes.len())
    }

    fn lineage(&self, label: LabelId) -> impl Iterator<Item = &Node> {
        let indices =
            std::iter::successors(Some(label.0), |&it| (it > 0).then(|| self.nodes[it].parent));
        indices.map(|index| &self.nodes[index])
    }

    fn intern(&mut self, selector: Selector) -> usize {
        if let Some(&index) = self.indices.get(&selector) {
            return index;
        }
        if selector.key() == "shape" {
            "shape-number".clone_into(&mut self.shape_key);
        }
        let selector = Arc::new(selector);
        self.selectors.push(selector.clone());
        self.indices.insert(selector, self.selectors.len() - 1);
        self.selectors.len() - 1
    }
}
